package org.karez.ui.map;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.karez.editing.RunResults;
import org.karez.editing.field.Field;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Notice;
import org.karez.ui.desk.Runner;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Above the map: what nodes and links are coloured by, the time on show, and the progress of a run. */
final class MapBar {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private final MapState state;
    private final Composite bar;
    private final Map<Colouring, Combo> choices = new HashMap<>();
    private final Composite clock;
    private final Label time;
    private final Scale slider;
    private final Composite running;
    private final ProgressBar progress;

    MapBar(Composite parent, MapState state) {
        this.state = state;
        bar = Widgets.row(parent, 6, 8);
        ((GridLayout) bar.getLayout()).marginHeight = 3;
        addChoice("bar.nodes", state.nodeColours);
        addChoice("bar.links", state.linkColours);

        clock = Widgets.row(bar, 2, 0);
        slider = Theme.PANEL.behind(new Scale(clock, SWT.HORIZONTAL));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(slider);
        slider.setToolTipText(TEXTS.get("bar.time"));
        slider.setPageIncrement(1);
        slider.addListener(
                SWT.Selection,
                event -> state.draft()
                        .results()
                        .filter(results -> results.period() != slider.getSelection())
                        .ifPresent(results -> {
                            results.show(slider.getSelection());
                            state.document.tell(Notice.Kind.RESULTS);
                        }));
        time = Theme.TEXT.writes(new Label(clock, SWT.NONE));
        GridDataFactory.swtDefaults().hint(56, SWT.DEFAULT).applyTo(time);

        running = Widgets.row(bar, 2, 0);
        progress = new ProgressBar(running, SWT.SMOOTH);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(progress);
        Widgets.button(running, TEXTS.get("bar.cancel"), state.document.runner()::cancel);
        state.document.listen(bar, notice -> {
            if (notice.is(Notice.Kind.RESULTS, Notice.Kind.RUN)) {
                update();
            }
        });
        update();
    }

    private void addChoice(String key, Colouring colouring) {
        Theme.MUTED.writes(Widgets.label(bar, TEXTS.get(key)));
        Combo combo = Widgets.choice(
                bar,
                Stream.concat(
                                Stream.of(TEXTS.get("bar.plain")),
                                colouring.choices().stream().map(Field::label))
                        .toList());
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(combo);
        combo.setToolTipText(TEXTS.get(key + ".tip"));
        combo.addListener(
                SWT.Selection,
                event -> colouring.choose(
                        combo.getSelectionIndex() <= 0
                                ? null
                                : colouring.choices().get(combo.getSelectionIndex() - 1)));
        choices.put(colouring, combo);
    }

    private void update() {
        choices.forEach((colouring, combo) -> combo.select(
                1 + colouring.field().map(colouring.choices()::indexOf).orElse(-1)));
        Optional<RunResults> overTime =
                state.draft().results().filter(results -> results.all().periodCount() > 1);
        overTime.ifPresent(results -> {
            slider.setMaximum(results.all().periodCount() - 1);
            slider.setSelection(results.period());
            time.setText(Numbers.shortClock(results.all().time(results.period())));
        });
        Runner runner = state.document.runner();
        progress.setSelection((int) (100 * runner.progress()));
        boolean moved = Widgets.show(running, runner.isRunning());
        if (Widgets.show(clock, overTime.isPresent() && !runner.isRunning()) || moved) {
            bar.layout();
        }
    }
}
