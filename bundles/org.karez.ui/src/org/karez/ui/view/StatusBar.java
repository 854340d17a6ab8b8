package org.karez.ui.view;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.RunResults;
import org.karez.model.ProjectSetting;
import org.karez.model.Statistic;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.MapSurface;
import org.karez.ui.widget.Icons;

/** The state of the results, the units, auto-length, the zoom, and the pointer's place or else the results' time. */
public final class StatusBar extends ContributionItem {
    private static final Texts TEXTS = BrowserView.TEXTS;

    private CLabel results;

    private CLabel units;
    private CLabel autoLength;
    private CLabel zoom;
    private CLabel pointer;
    private boolean waiting;

    @Override
    public void fill(Composite parent) {
        results = cell(parent, 210);

        units = cell(parent, 210);
        autoLength = cell(parent, 125);
        zoom = cell(parent, 110);
        pointer = cell(parent, 230);
        onClick(
                results,
                TEXTS.get("status.results.tip"),
                document -> Commands.run(document.isRunning() ? Commands.STOP : Commands.RUN));
        onClick(units, TEXTS.get("status.units.tip"), document -> Commands.run(Commands.OPTIONS));
        onClick(
                autoLength,
                TEXTS.get("status.autoLength.tip"),
                document -> document.draft()
                        .edit(
                                TEXTS.get("status.autoLength"),
                                () -> ProjectSetting.AUTO_LENGTH.set(
                                        document.network(), !ProjectSetting.AUTO_LENGTH.isOn(document.network()))));
        onClick(
                zoom,
                TEXTS.get("status.zoom.tip"),
                document -> document.surface().ifPresent(MapSurface::fit));
        Runnable later = this::update;
        // GTK would repaint all that lies between the map and this bar, if both changed in one frame.
        DocumentManager.current().listen(results, notice -> {
            if (notice.is(DocumentEvent.Kind.RUN) || !waiting) {
                waiting = true;
                parent.getDisplay().timerExec(notice.is(DocumentEvent.Kind.RUN) ? 0 : 90, later);
            }
        });
        update();
    }

    private static CLabel cell(Composite parent, int width) {
        CLabel cell = new CLabel(parent, SWT.NONE);
        StatusLineLayoutData data = new StatusLineLayoutData();
        data.widthHint = width;
        data.heightHint = 22;
        cell.setLayoutData(data);
        return cell;
    }

    private static void onClick(CLabel cell, String tip, Consumer<Document> action) {
        cell.setToolTipText(tip);
        cell.addListener(
                SWT.MouseUp, event -> DocumentManager.current().active().ifPresent(action));
    }

    @Override
    public void update() {
        waiting = false;
        if (results == null || results.isDisposed()) {
            return;
        }
        Optional<Document> active = DocumentManager.current().active();
        Optional<String> state = active.map(StatusBar::stateOf);
        results.setText(state.map(key -> TEXTS.get(
                        "status." + key, Math.round(100 * active.get().runner().progress())))
                .orElse(""));
        results.setImage(state.map(StatusBar::iconOf).map(Icons::get).orElse(null));

        units.setText(active.map(document -> Units.of(document.network()))
                .map(used -> TEXTS.get(
                        "status.units",
                        UnitLabels.of(Quantity.FLOW, used),
                        UnitLabels.of(Quantity.PRESSURE, used),
                        Names.of(used.formula())))
                .orElse(""));
        autoLength.setText(active.map(document ->
                        TEXTS.get("status.autoLength." + ProjectSetting.AUTO_LENGTH.isOn(document.network())))
                .orElse(""));
        Optional<MapSurface> map = active.flatMap(Document::surface);
        zoom.setText(map.map(surface -> TEXTS.get("status.zoom", Math.round(surface.zoom())))
                .orElse(""));
        pointer.setText(map.flatMap(MapSurface::pointer)
                .or(() -> active.flatMap(StatusBar::momentOf))
                .orElse(""));
    }

    /** The time or the statistic that all views show. */
    private static Optional<String> momentOf(Document document) {
        return document.clock()
                .results()
                .flatMap(RunResults::moment)
                .map(now -> now.statistic() == Statistic.NONE
                        ? document.calendar().text(now.period().time())
                        : TEXTS.get("status.over." + now.statistic().name()));
    }

    private static String stateOf(Document document) {
        if (document.runner().isRunning()) {
            return "running";
        }
        if (document.runner().wasRefused()) {
            return "refused";
        }
        return document.draft()
                .results()
                .map(last -> !document.draft().hasCurrentResults()
                        ? "stale"
                        : last.failed() ? "failed" : last.problems().isEmpty() ? "current" : "warned")
                .orElse("none");
    }

    private static String iconOf(String state) {
        return switch (state) {
            case "refused", "failed" -> "error";
            case "warned" -> "warning";
            case "current" -> "ok";
            case "stale" -> "stale";
            default -> "run";
        };
    }
}
