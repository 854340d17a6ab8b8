package org.karez.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ProgressBar;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.SimulationRunner;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Above the map: what nodes and links are coloured by, the time on show, and the progress of a run. */
final class MapBar {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private final MapState state;
    private final Composite bar;
    private final Map<Colouring, Combo> choices = new HashMap<>();
    private final Map<Colouring, List<ElementVariable>> offered = new HashMap<>();

    private final ClockBar clock;

    /** The catalogue and the results that the choices were listed for. */
    private List<Object> listedFrom = List.of("");

    private final Composite running;
    private final ProgressBar progress;

    MapBar(Composite parent, MapState state) {
        this.state = state;
        bar = Widgets.row(parent, 6, 8);
        ((GridLayout) bar.getLayout()).marginHeight = 3;
        addChoice("bar.nodes", state.nodeColours);
        addChoice("bar.links", state.linkColours);

        clock = new ClockBar(bar, state.document.clock());
        running = Widgets.row(bar, 2, 0);
        progress = Widgets.wide(new ProgressBar(running, SWT.SMOOTH));
        ((GridData) progress.getLayoutData()).widthHint = 60;
        Widgets.button(running, TEXTS.get("bar.cancel"), state.document.runner()::cancel);
        state.document.listen(bar, notice -> {
            if (notice.is(DocumentEvent.Kind.RESULTS, DocumentEvent.Kind.RUN)
                    || (notice.is(DocumentEvent.Kind.MODEL)
                            && !state.draft().catalogue().equals(listedFrom.getFirst()))) {
                update();
            }
        });
        update();
    }

    private void addChoice(String key, Colouring colouring) {

        Theme.MUTED.writes(Widgets.label(bar, TEXTS.get(key)));
        Combo combo = Widgets.choice(bar, List.of());
        GridDataFactory.swtDefaults().hint(118, SWT.DEFAULT).applyTo(combo);
        combo.setToolTipText(TEXTS.get(key + ".tip"));
        combo.addListener(
                SWT.Selection,
                event -> colouring.choose(
                        combo.getSelectionIndex() <= 0
                                ? null
                                : offered.get(colouring).get(combo.getSelectionIndex() - 1)));
        choices.put(colouring, combo);
    }

    private void listChoices() {
        Draft draft = state.draft();
        List<Object> now = List.of(draft.catalogue(), draft.results());
        if (!now.equals(listedFrom)) {
            listedFrom = now;
            choices.forEach((colouring, combo) -> {
                List<ElementVariable> variables =
                        draft.offered(draft.catalogue().mappable(colouring.ofNodes));
                offered.put(colouring, variables);
                combo.setItems(Stream.concat(
                                Stream.of(TEXTS.get("bar.plain")),
                                variables.stream().map(ElementVariable::label))
                        .toArray(String[]::new));
            });
        }
    }

    void update() {
        listChoices();
        choices.forEach((colouring, combo) -> {
            int place =
                    1 + colouring.measure().map(offered.get(colouring)::indexOf).orElse(-1);
            if (combo.getSelectionIndex() != place) {
                combo.select(place);
            }
        });
        Optional<RunResults> overTime = state.document.clock().results();
        overTime.ifPresent(clock::follow);
        SimulationRunner runner = state.document.runner();
        if (runner.isRunning()) {
            progress.setSelection((int) (100 * runner.progress()));
        }
        boolean moved = Widgets.show(running, runner.isRunning());
        if (Widgets.show(clock, overTime.isPresent() && !runner.isRunning()) || moved) {
            bar.layout();
        }
    }
}
