package org.karez.ui.map;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.editing.RunResults;
import org.karez.model.Statistic;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Clock;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The time on show: buttons that play it, a slider, and the choice of a statistic in its place. */
final class ClockBar extends Composite {
    private static final Texts TEXTS = MapEditor.TEXTS;
    private static final List<Statistic> SHOWN =
            List.of(Statistic.NONE, Statistic.MINIMUM, Statistic.MAXIMUM, Statistic.AVERAGE, Statistic.RANGE);

    private final Clock clock;
    private final ToolItem backwards;
    private final ToolItem forwards;
    private final Scale slider;
    private final Combo statistic;
    private int direction;

    ClockBar(Composite parent, Clock clock) {
        // Time runs to the right in every language, as it does in graphs.
        super(parent, SWT.LEFT_TO_RIGHT);
        this.clock = clock;
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(2, 0).applyTo(Widgets.wide(this));
        ToolBar buttons = Theme.PANEL.behind(new ToolBar(this, SWT.FLAT));
        Widgets.tool(
                buttons, SWT.PUSH, Icons.get("rewind"), TEXTS.get("clock.rewind"), () -> Commands.run(Commands.REWIND));
        backwards = Widgets.tool(
                buttons, SWT.PUSH, Icons.get("backwards"), TEXTS.get("clock.backwards"), () -> clock.play(-1));
        forwards = Widgets.tool(buttons, SWT.PUSH, Icons.get("play"), TEXTS.get("clock.play"), () -> clock.play(1));
        slider = Widgets.wide(Theme.PANEL.behind(new Scale(this, SWT.HORIZONTAL)));
        ((GridData) slider.getLayoutData()).widthHint = 60;
        slider.setToolTipText(TEXTS.get("bar.time"));
        slider.addListener(SWT.Selection, event -> clock.show(slider.getSelection()));
        statistic = Widgets.choice(
                this,
                SHOWN.stream().map(each -> TEXTS.get("clock." + each.name())).toList());
        statistic.setToolTipText(TEXTS.get("clock.statistic"));
        GridDataFactory.swtDefaults().hint(112, SWT.DEFAULT).applyTo(statistic);
        statistic.addListener(
                SWT.Selection, event -> clock.show(SHOWN.get(Math.max(statistic.getSelectionIndex(), 0))));
    }

    /** Each widget that is touched is painted again, so only those are that must be. */
    void follow(RunResults results) {
        if (slider.getMaximum() != results.all().periodCount() - 1) {
            slider.setMaximum(results.all().periodCount() - 1);
            slider.setPageIncrement(Math.max(results.all().periodCount() / 50, 1));
        }
        if (slider.getSelection() != results.period()) {
            slider.setSelection(results.period());
        }
        if (statistic.getSelectionIndex() != SHOWN.indexOf(results.statistic())) {
            statistic.select(SHOWN.indexOf(results.statistic()));
        }
        if (direction != clock.direction()) {
            direction = clock.direction();
            backwards.setImage(Icons.get(direction < 0 ? "pause" : "backwards"));
            forwards.setImage(Icons.get(direction > 0 ? "pause" : "play"));
        }
    }
}
