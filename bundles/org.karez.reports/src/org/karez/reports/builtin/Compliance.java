package org.karez.reports.builtin;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Node;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;

/** How the pressures of the consumers keep within two limits. One that is cut off is below the lower. */
final class Compliance implements Consumer<Moment> {
    private static final int LISTED = 10;

    /** A junction's record. The pressures are of the times at which it was fed. */
    private static final class Tally {
        final Node node;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        long lowestAt;
        long highestAt;
        int below;
        int above;
        int cutOff;

        Tally(Node node) {
            this.node = node;
        }
    }

    private final RunRecord run;
    private final int[] nodes;
    private final List<Tally> tallies;
    private final double least;
    private final double most;

    /** The nodes are places in the results. */
    Compliance(RunRecord run, int[] nodes, double least, double most) {
        this.run = run;
        this.nodes = nodes;
        this.least = least;
        this.most = most;
        tallies = IntStream.of(nodes)
                .mapToObj(node -> new Tally(run.results().nodes().get(node)))
                .toList();
    }

    @Override
    public void accept(Moment moment) {
        float[] pressures = moment.period().column(Variable.PRESSURE);
        for (int i = 0; i < nodes.length; i++) {
            Tally tally = tallies.get(i);
            float pressure = pressures[nodes[i]];
            tally.cutOff += Float.isNaN(pressure) ? 1 : 0;
            tally.below += pressure >= (float) least ? 0 : 1;
            tally.above += pressure > (float) most ? 1 : 0;
            if (pressure < tally.lowest) {
                tally.lowest = pressure;
                tally.lowestAt = moment.period().time();
            }
            if (pressure > tally.highest) {
                tally.highest = pressure;
                tally.highestAt = moment.period().time();
            }
        }
    }

    private long count(ToIntFunction<Tally> times) {
        return tallies.stream().filter(tally -> times.applyAsInt(tally) > 0).count();
    }

    List<Block.Figure> figures() {
        String unit = Measure.PRESSURE.unit(run.network(), null);
        long within = tallies.size() - count(tally -> tally.below + tally.above);
        List<Block.Figure> figures = new ArrayList<>();
        tallies.stream()
                .filter(tally -> tally.cutOff < run.periodCount())
                .min(Comparator.comparingDouble(tally -> tally.lowest))
                .ifPresent(worst -> figures.add(Words.figure(
                        "summary.lowest",
                        worst.lowest,
                        1,
                        unit,
                        Words.get("summary.where", worst.node.getId(), Numbers.shortClock(worst.lowestAt)))));
        // Rounded down, so that 100% means all.
        figures.add(Words.figure(
                "summary.compliance",
                Math.floor(1000.0 * (double) within / tallies.size()) / 10,
                1,
                "%",
                Words.get("summary.within", within, tallies.size())));
        return figures;
    }

    Block verdict() {
        String cutOff = count(tally -> tally.cutOff) == 0
                ? ""
                : " " + Words.get("summary.cutOff", count(tally -> tally.cutOff));
        return new Block.Paragraph(Words.get(
                        count(tally -> tally.below + tally.above) == 0 ? "summary.complies" : "summary.fails",
                        tallies.size(),
                        least,
                        most,
                        Measure.PRESSURE.unit(run.network(), null),
                        count(tally -> tally.below),
                        count(tally -> tally.above))
                + cutOff);
    }

    /** The consumers with the lowest pressures and, if any are above the limit, those with the highest. */
    List<Table> tables() {
        List<Tally> low = tallies.stream()
                .sorted(Comparator.<Tally>comparingInt(tally -> -tally.cutOff)
                        .thenComparingDouble(tally -> tally.lowest))
                .limit(LISTED)
                .toList();
        List<Tally> high = tallies.stream()
                .filter(tally -> tally.above > 0)
                .sorted(Comparator.comparingDouble(tally -> -tally.highest))
                .limit(LISTED)
                .toList();
        return Stream.of(
                        table(
                                "low",
                                low,
                                tally -> Arrays.asList(
                                        tally.node,
                                        tally.cutOff > 0 ? Moment.cutOffLabel() : tally.lowest,
                                        tally.cutOff > 0 ? null : Duration.ofSeconds(tally.lowestAt),
                                        share(tally.below))),
                        table(
                                "high",
                                high,
                                tally -> List.of(
                                        tally.node,
                                        tally.highest,
                                        Duration.ofSeconds(tally.highestAt),
                                        share(tally.above))))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private double share(int periods) {
        return 100.0 * periods / run.periodCount();
    }

    private Table table(String key, List<Tally> rows, Function<Tally, List<?>> row) {
        return Table.of(
                Words.get("summary." + key),
                List.of(
                        Words.text("summary.junction"),
                        Words.number("summary." + key + ".pressure", Measure.PRESSURE.unit(run.network(), null), 2),
                        Words.time(),
                        Words.number("summary." + key + ".share", "%", 1)),
                rows,
                row);
    }
}
