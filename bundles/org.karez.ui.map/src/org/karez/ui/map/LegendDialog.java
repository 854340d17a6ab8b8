package org.karez.ui.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ColorDialog;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.karez.io.text.TypedNumbers;
import org.karez.map.ColourRamp;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.desk.Document;
import org.karez.ui.query.Matches;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Edits the limits and the colours of a measure's legend. The map follows, and the project keeps it. */
final class LegendDialog extends EditDialog {
    private static final Texts TEXTS = MapEditor.TEXTS;
    private static final int LIMITS = Legend.MOST_CLASSES - 1;

    private final Document document;
    private final Colouring colouring;
    private final ElementVariable measure;
    private final List<Canvas> swatches = new ArrayList<>();
    private final List<Text> limits = new ArrayList<>();
    private Spinner classes;
    private Combo ramp;
    private QueryField scope;
    private Label complaint;
    private boolean filling;

    LegendDialog(Document document, Colouring colouring) {
        super(TEXTS.get("legend.edit"), document.draft());
        this.document = document;
        this.colouring = colouring;
        measure = colouring.measure().orElseThrow();
    }

    private Legend legend() {
        return colouring.legend(measure);
    }

    @Override
    protected void fill(Composite area) {
        Theme.TEXT
                .writes(Widgets.label(area, measure.title(colouring.networkOf(measure))))
                .setFont(Theme.font(1, SWT.BOLD));
        Composite halves = Widgets.row(area, 2, 0);
        Composite left = Widgets.row(halves, 3, 0);
        ((GridLayout) left.getLayout()).verticalSpacing = 3;
        IntStream.range(0, Legend.MOST_CLASSES).forEach(place -> addClass(left, place));
        Composite right = Widgets.row(halves, 1, 0);
        GridDataFactory.fillDefaults().indent(16, 0).applyTo(right);
        Composite count = Widgets.row(right, 2, 0);
        Theme.TEXT.writes(Widgets.wide(Widgets.label(count, TEXTS.get("legend.classes"))));
        classes = new Spinner(count, SWT.BORDER);
        classes.setValues(Legend.USUAL_CLASSES, 2, Legend.MOST_CLASSES, 0, 1, 1);
        Widgets.wide(Widgets.button(right, TEXTS.get("legend.intervals"), () -> divide(Legend::equalIntervals)));
        Widgets.wide(Widgets.button(right, TEXTS.get("legend.quantiles"), () -> divide(Legend::quantiles)));
        ramp = Widgets.wide(Widgets.choice(
                right, Stream.of(ColourRamp.values()).map(ColourRamp::label).toList()));
        ((GridData) ramp.getLayoutData()).verticalIndent = 14;
        ramp.select((colouring.ofNodes ? ColourRamp.NODES : ColourRamp.LINKS).ordinal());
        ramp.addListener(
                SWT.Selection,
                event -> show(
                        new Legend(legend().breaks(), chosenRamp().colours(legend().colours().length), List.of())));
        Widgets.wide(Widgets.button(
                right,
                TEXTS.get("legend.reverse"),
                () -> show(new Legend(legend().breaks(), reversed(legend().colours()), List.of()))));
        Button automatic = Widgets.wide(Widgets.button(right, TEXTS.get("legend.automatic"), () -> show(null)));
        ((GridData) automatic.getLayoutData()).verticalIndent = 14;
        // The colours of a text, a choice or a status follow from its values.
        Widgets.show(halves, hasLimits());
        Composite where = Widgets.row(area, 2, 0);
        ((GridData) where.getLayoutData()).widthHint = 480;
        Theme.TEXT.writes(Widgets.label(where, TEXTS.get("legend.scope")));
        scope = new QueryField(where, () -> Optional.of(document), this::readScope);
        complaint = Widgets.paragraph(area, Theme.ERROR);
        ((GridData) complaint.getLayoutData()).heightHint = 36;
        filling = true;
        scope.text().setText(Legends.scope(draft.network(), measure));
        fillIn();
    }

    private boolean hasLimits() {
        return measure.type() == ElementVariable.Type.NUMBER || measure.type() == ElementVariable.Type.DATE;
    }

    private void readScope() {
        if (filling) {
            return;
        }
        Matches matches = scope.matches();
        if (matches.problem() == null) {
            draft.edit(
                    title(),
                    () -> Legends.keepScope(
                            draft.network(), measure, scope.text().getText().strip()));
            fillIn();
        } else {
            Widgets.setText(complaint, matches.summary());
        }
    }

    private void addClass(Composite parent, int place) {
        Canvas swatch = new Canvas(parent, SWT.NONE);
        GridDataFactory.fillDefaults().hint(48, 24).applyTo(swatch);
        swatch.setToolTipText(TEXTS.get("legend.colour"));
        swatch.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        swatch.addListener(SWT.MouseUp, event -> recolour(place));
        swatches.add(swatch);
        Label from = Theme.MUTED.writes(Widgets.label(parent, TEXTS.get(place == 0 ? "legend.lowest" : "legend.from")));
        if (place == 0) {
            GridDataFactory.swtDefaults().span(2, 1).applyTo(from);
            return;
        }
        Text limit = new Text(parent, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(90, SWT.DEFAULT).applyTo(limit);
        limit.addListener(SWT.Modify, event -> readLimits());
        limits.add(limit);
    }

    private ColourRamp chosenRamp() {
        return ColourRamp.values()[Math.max(ramp.getSelectionIndex(), 0)];
    }

    private static int[] reversed(int[] colours) {
        return IntStream.range(0, colours.length)
                .map(i -> colours[colours.length - 1 - i])
                .toArray();
    }

    /** By the values that are on show. */
    private void divide(BiFunction<float[], Integer, double[]> method) {
        show(withBreaks(method.apply(colouring.values(measure), classes.getSelection())));
    }

    /** The colours stay as long as their number does, and otherwise come from the ramp, the same way round. */
    private Legend withBreaks(double[] breaks) {
        int[] before = legend().colours();
        int[] fresh = chosenRamp().colours(breaks.length + 1);
        boolean backwards = before.length > 1 && before[0] == fresh[fresh.length - 1];
        return new Legend(
                breaks, before.length == fresh.length ? before : backwards ? reversed(fresh) : fresh, List.of());
    }

    private void recolour(int place) {
        int[] colours = legend().colours().clone();
        ColorDialog dialog = new ColorDialog(getShell());
        dialog.setRGB(swatches.get(place).getBackground().getRGB());
        RGB chosen = dialog.open();
        if (chosen != null) {
            colours[place] = chosen.red << 16 | chosen.green << 8 | chosen.blue;
            show(new Legend(legend().breaks(), colours, List.of()));
        }
    }

    private void readLimits() {
        if (filling) {
            return;
        }
        try {
            double[] breaks = limits.stream()
                    .map(Text::getText)
                    .filter(text -> !text.isBlank())
                    .mapToDouble(text -> TypedNumbers.parse(TEXTS.get("legend.limit"), text))
                    .toArray();
            boolean rising = IntStream.range(1, breaks.length).allMatch(i -> breaks[i] > breaks[i - 1]);
            Widgets.setText(complaint, rising ? "" : TEXTS.get("legend.order"));
            if (rising) {
                keep(withBreaks(breaks));
            }
        } catch (ProblemException e) {
            Widgets.setText(complaint, e.problem().cause() + " " + e.problem().remedy());
        }
    }

    /** Null leaves the legend to the values. */
    private void show(Legend legend) {
        keep(legend);
        fillIn();
    }

    private void keep(Legend legend) {
        draft.edit(title(), () -> Legends.keep(draft.network(), measure, legend));
        paintSwatches();
    }

    private void fillIn() {
        double[] breaks = legend().breaks();
        filling = true;
        IntStream.range(0, LIMITS)
                .forEach(i -> limits.get(i).setText(i < breaks.length ? Numbers.plain(breaks[i]) : ""));
        filling = false;
        complaint.setText("");
        Stream.of(ColourRamp.values())
                .filter(each -> Arrays.equals(each.colours(breaks.length + 1), legend().colours()))
                .findFirst()
                .ifPresent(each -> ramp.select(each.ordinal()));
        paintSwatches();
    }

    private void paintSwatches() {
        int[] colours = legend().colours();
        for (int i = 0; i < swatches.size(); i++) {
            swatches.get(i).setEnabled(i < colours.length);
            swatches.get(i).setBackground(i < colours.length ? Theme.color(colours[i]) : Theme.PANEL.color());
        }
    }

    @Override
    protected boolean commit() {
        return complaint.getText().isEmpty();
    }
}
