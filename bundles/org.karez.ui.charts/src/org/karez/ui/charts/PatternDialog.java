package org.karez.ui.charts;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.editing.Draft;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.TimeSteps;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.ui.tables.grid.Cells;

/** Edits a pattern, with a row for each period. */
final class PatternDialog extends SeriesDialog<Pattern> {
    private final long step;

    PatternDialog(Draft draft, Pattern pattern) {
        super(draft, pattern, "pat");
        step = TimeSteps.of(draft.network().getTimes()).pattern();
        rows.setRowTitles(row -> Numbers.shortClock(row * step));
    }

    @Override
    List<Cells.Column> columns() {
        return List.of(Cells.Column.of(TEXTS.get("multiplier"), "", true));
    }

    @Override
    List<List<Double>> numbersOf(Pattern source) {
        return source.getMultipliers().stream().map(List::of).toList();
    }

    @Override
    void setNumbers(List<List<Double>> numbers) {
        Networks.refill(
                series.getMultipliers(), numbers.stream().map(List::getFirst).toList());
    }

    @Override
    Pattern firstIn(Network network) {
        return network.getPatterns().getFirst();
    }

    @Override
    String draw(Plot plot) {
        List<Double> values = series.getMultipliers();
        List<Point> steps = IntStream.range(0, values.isEmpty() ? 0 : values.size() + 1)
                .mapToObj(i -> new Point((double) (i * step) / 3600, values.get(Math.min(i, values.size() - 1))))
                .toList();
        plot.show(TEXTS.get("hours"), TEXTS.get("multiplier"), steps, List.of());
        double mean = values.stream().mapToDouble(Double::doubleValue).average().orElse(0);
        return values.isEmpty()
                ? TEXTS.get("pattern.empty")
                : TEXTS.get("pattern.mean", Numbers.rounded(mean, 4), Numbers.shortClock(values.size() * step));
    }
}
