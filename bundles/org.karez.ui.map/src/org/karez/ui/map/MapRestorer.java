package org.karez.ui.map;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.karez.io.format.Arguments;
import org.karez.map.Contours;
import org.karez.map.Viewport;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.geometry.Box;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.Answers;
import org.karez.reports.ReportType;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;

/** Makes a map show a saved view: the reverse of {@link MapCapture#parameters}. */
final class MapRestorer {
    private final MapState state;
    private final Document document;

    /** Sets the clock once the run has ended; null if nothing waits. */
    private Runnable awaited;

    MapRestorer(MapState state, Widget owner) {
        this.state = state;
        document = state.document;
        document.listen(owner, event -> {
            if (awaited != null && event.is(DocumentEvent.Kind.RUN)) {
                owner.getDisplay().asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        setClock();
                    }
                });
            }
        });
    }

    /** Everything is read before anything changes. */
    void show(Map<String, String> parameters) {
        Network network = document.network();
        Answers answers = new Answers(ReportType.named("map").parameters(), new Arguments(parameters), network) {
            @Override
            public VariableCatalogue catalogue() {
                return document.draft().catalogue();
            }
        };
        answers.check();
        Optional<Box> area = answers.area("area");
        EObject other = answers.text("minus").isEmpty() ? null : keyOf(Scenarios.find(network, answers.text("minus")));
        Optional<Statistic> statistic = answers.statistic("time");
        long seconds = statistic.isPresent() ? 0 : answers.seconds("time").orElse(0);

        state.nodeColours.choose(answers.elementVariable("nodes").orElse(null));
        state.linkColours.choose(answers.elementVariable("links").orElse(null));
        state.contouring.choose(
                Contours.Style.valueOf(answers.choice("contours").toUpperCase(Locale.ROOT)));
        area.ifPresentOrElse(this::fill, state::fit);
        document.clock().stop();
        document.compareWith(other);
        if (!document.draft().hasCurrentResults() && !document.isRunning()) {
            document.runner().start();
        }
        awaited = () -> statistic.ifPresentOrElse(
                document.clock()::show, () -> document.clock().showNear(seconds));
        setClock();
    }

    private EObject keyOf(String scenario) {
        return scenario == null ? document.network() : Scenarios.named(document.network(), scenario);
    }

    /** With no margin, as the area is what the map showed. */
    private void fill(Box area) {
        Viewport view = state.fitting(area, state.view().width(), state.view().height());
        Box seen = view.box(0);
        state.setView(view.zoomed(
                Math.min(seen.width() / area.width(), seen.height() / area.height()),
                view.width() / 2.0,
                view.height() / 2.0));
    }

    private void setClock() {
        if (awaited != null && !document.isRunning()) {
            Runnable setting = awaited;
            awaited = null;
            setting.run();
        }
    }
}
