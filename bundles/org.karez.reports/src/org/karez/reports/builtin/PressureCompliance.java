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
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Extremes;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.Summary;
import org.karez.simulation.summary.TimeMean;
import org.karez.simulation.variables.Variables;

/**
 * Whether the consumers' pressures stay between two limits at every hydraulic step. One that is cut off counts as too
 * low.
 */
final class PressureCompliance implements Consumer<StepFigures> {
    private static final int LISTED = 10;

    /** A junction's record. The pressures are from the times at which it was supplied. */
    private static final class Tally {
        final Node node;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        long lowestAt;
        long highestAt;
        int below;
        int above;
        int cutOff;
        final TimeMean timeBelow = new TimeMean();
        final TimeMean timeAbove = new TimeMean();

        Tally(Node node) {
            this.node = node;
        }
    }

    private final RunRecord run;
    private final int[] nodes;
    private final List<Tally> tallies;
    private final double least;
    private final double most;

    /** The nodes are given by their indexes in the results. */
    PressureCompliance(RunRecord run, int[] nodes, double least, double most) {
        this.run = run;
        this.nodes = nodes;
        this.least = least;
        this.most = most;
        tallies = IntStream.of(nodes)
                .mapToObj(node -> new Tally(run.results().nodes().get(node)))
                .toList();
    }

    @Override
    public void accept(StepFigures step) {
        for (int i = 0; i < nodes.length; i++) {
            Tally tally = tallies.get(i);
            float pressure = step.pressure(nodes[i]);
            tally.cutOff += Float.isNaN(pressure) ? 1 : 0;
            int below = pressure >= (float) least ? 0 : 1;
            int above = pressure > (float) most ? 1 : 0;
            tally.below += below;
            tally.above += above;
            tally.timeBelow.add(below, step.seconds());
            tally.timeAbove.add(above, step.seconds());
            if (pressure < tally.lowest) {
                tally.lowest = pressure;
                tally.lowestAt = step.time();
            }
            if (pressure > tally.highest) {
                tally.highest = pressure;
                tally.highestAt = step.time();
            }
        }
    }

    private long count(ToIntFunction<Tally> times) {
        return tallies.stream().filter(tally -> times.applyAsInt(tally) > 0).count();
    }

    List<Block.Figure> figures(Summary summary) {
        String unit = Variables.PRESSURE.unit(run.network(), null);
        long within = tallies.size() - count(tally -> tally.below + tally.above);
        List<Block.Figure> figures = new ArrayList<>();
        Extremes.Extreme lowest = summary.servicePressure().lowest();
        if (lowest != null) {
            int cutOff = summary.consumersCutOff().size();
            String where = ReportTexts.get(
                    "summary.where",
                    lowest.node().getId(),
                    RunCalendar.of(run.network()).text(lowest.time()));
            figures.add(ReportTexts.figure(
                    "summary.lowest",
                    lowest.value(),
                    2,
                    unit,
                    cutOff == 0 ? where : ReportTexts.get("summary.whereWithCutOff", where, cutOff)));
        }
        // Rounded down, so that 100% means all.
        figures.add(ReportTexts.figure(
                "summary.compliance",
                Math.floor(1000.0 * (double) within / tallies.size()) / 10,
                1,
                "%",
                ReportTexts.get("summary.within", within, tallies.size())));
        return figures;
    }

    Block verdict() {
        String cutOff = count(tally -> tally.cutOff) == 0
                ? ""
                : " " + ReportTexts.get("summary.cutOff", count(tally -> tally.cutOff));
        return new Block.Paragraph(ReportTexts.get(
                        count(tally -> tally.below + tally.above) == 0 ? "summary.complies" : "summary.fails",
                        tallies.size(),
                        least,
                        most,
                        Variables.PRESSURE.unit(run.network(), null),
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
                                        100 * tally.timeBelow.value())),
                        table(
                                "high",
                                high,
                                tally -> List.of(
                                        tally.node,
                                        tally.highest,
                                        Duration.ofSeconds(tally.highestAt),
                                        100 * tally.timeAbove.value())))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private Table table(String key, List<Tally> rows, Function<Tally, List<?>> row) {
        return Table.of(
                ReportTexts.get("summary." + key),
                List.of(
                        ReportTexts.text("summary.junction"),
                        ReportTexts.number(
                                "summary." + key + ".pressure", Variables.PRESSURE.unit(run.network(), null), 2),
                        ReportTexts.time(),
                        ReportTexts.number("summary." + key + ".share", "%", 1)),
                rows,
                row);
    }
}
