package org.karez.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.dialog.ScenarioDialog;
import org.karez.ui.widget.Widgets;

/** The lists in the toolbar that choose the active scenario, and the one that the map compares it with. */
public final class ScenarioChooser extends WorkbenchWindowControlContribution {
    private static final Texts TEXTS = BrowserView.TEXTS;

    private Combo combo;
    private Combo comparison;
    private List<EObject> others = List.of();
    private List<String> names = List.of();

    @Override
    protected Control createControl(Composite parent) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 0).applyTo(holder);
        combo = Widgets.choice(holder, List.of());
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(combo);
        combo.setToolTipText(TEXTS.get("scenario.tip"));
        combo.addListener(SWT.Selection, event -> {
            int place = combo.getSelectionIndex();
            // The list is still open, and would keep the keyboard from a dialog.
            combo.getDisplay()
                    .asyncExec(() -> DocumentManager.current().active().ifPresent(document -> choose(document, place)));
        });
        comparison = Widgets.choice(holder, List.of());
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(comparison);
        comparison.setToolTipText(TEXTS.get("compare.tip"));
        comparison.addListener(
                SWT.Selection,
                event -> DocumentManager.current()
                        .active()
                        .ifPresent(document -> document.compareWith(
                                comparison.getSelectionIndex() <= 0
                                        ? null
                                        : others.get(comparison.getSelectionIndex() - 1))));
        DocumentManager.current().listen(combo, notice -> {
            if (notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.MODEL)) {
                refresh();
            }
        });
        refresh();
        return holder;
    }

    /** The last item opens the dialog of scenarios. */
    private void choose(Document document, int place) {
        DocumentManager.current().commitTyping();
        if (place >= names.size()) {
            refresh();
            new ScenarioDialog(document).ask();
        } else if (place >= 0) {
            ScenarioDialog.show(document, names.get(place));
        }
        refresh();
    }

    private void refresh() {
        if (combo.isDisposed()) {
            return;
        }
        Document document = DocumentManager.current().active().orElse(null);
        if (document == null) {
            fill(combo, Stream.empty(), -1);
            fill(comparison, Stream.empty(), -1);
            return;
        }
        names = Scenarios.names(document.network());
        String active = Scenarios.active(document.network());
        List<String> inactive =
                names.stream().filter(name -> !Objects.equals(name, active)).toList();
        others = inactive.stream()
                .map(document.draft().history().itself()::keyOf)
                .toList();
        fill(
                combo,
                Stream.concat(names.stream().map(Scenarios::label), Stream.of(TEXTS.get("scenario.manage"))),
                names.indexOf(active));
        fill(
                comparison,
                Stream.concat(
                        Stream.of(TEXTS.get("compare.none")),
                        inactive.stream().map(name -> TEXTS.get("compare", Scenarios.label(name)))),
                1 + document.comparison().map(others::indexOf).orElse(-1));
    }

    /** Touches only what has changed, since this follows every edit. A list with nothing to choose is disabled. */
    private static void fill(Combo list, Stream<String> texts, int chosen) {
        String[] items = texts.toArray(String[]::new);
        if (!Arrays.equals(items, list.getItems())) {
            list.setItems(items);
        }
        if (chosen != list.getSelectionIndex()) {
            list.select(chosen);
        }
        if (list.getEnabled() != items.length > 1) {
            list.setEnabled(items.length > 1);
        }
    }
}
