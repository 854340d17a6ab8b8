package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.model.Networks;
import org.karez.model.Tank;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.RunRecord;

/** How the tanks fill and empty. */
final class TankLevels {
    private static final int MOST_LINES = 8;

    /** Within this share of its range from a limit, a tank is full or empty. */
    private static final double NEAR = 0.001;

    private TankLevels() {}

    /** Nothing if there are none. */
    static List<Block> section(RunRecord run) {
        List<Tank> tanks = Networks.only(Tank.class, run.results().nodes());
        if (tanks.isEmpty()) {
            return List.of();
        }
        String unit = Measure.HEAD.unit(run.network(), null);
        List<Column> columns = new ArrayList<>(List.of(Words.text("tanks.tank")));
        Stream.of("floor", "lowest", "highest", "brim", "start", "end")
                .forEach(key -> columns.add(Words.number("tanks." + key, unit, 2)));
        Stream.of("empty", "full").forEach(key -> columns.add(Words.number("tanks." + key, "%", 1)));
        List<Block> blocks = new ArrayList<>(List.of(Words.heading("tanks")));
        if (run.periodCount() > 1) {
            List<Series> lines = tanks.stream()
                    .sorted(Comparator.comparingDouble(tank -> -range(tank) * tank.getDiameter() * tank.getDiameter()))
                    .limit(MOST_LINES)
                    .map(tank -> Series.line(
                            Words.name(tank),
                            run.hours(),
                            DoubleStream.of(levels(run, tank))
                                    .map(level -> 100 * share(tank, level))
                                    .toArray()))
                    .toList();
            blocks.add(new Chart(
                    Words.get(
                            tanks.size() > MOST_LINES
                                    ? "tanks.chartOfSome"
                                    : tanks.size() == 1 ? "tanks.chartOfOne" : "tanks.chart",
                            MOST_LINES,
                            tanks.getFirst().getId()),
                    Axis.ofTime(),
                    Axis.of(Words.get("tanks.share"), "%").between(0, 100),
                    lines));
        }
        blocks.add(Table.of(
                Words.get("tanks.table"),
                columns,
                tanks.stream().map(tank -> row(tank, levels(run, tank))).toList(),
                row -> row));
        return blocks;
    }

    private static double[] levels(RunRecord run, Tank tank) {
        return DoubleStream.of(run.series(Measure.HEAD, tank))
                .map(head -> head - tank.getElevation())
                .toArray();
    }

    private static double range(Tank tank) {
        return tank.getMaximumLevel() - tank.getMinimumLevel();
    }

    private static double share(Tank tank, double level) {
        return Math.clamp((level - tank.getMinimumLevel()) / range(tank), 0, 1);
    }

    private static List<Object> row(Tank tank, double[] levels) {
        DoubleSummaryStatistics reached = DoubleStream.of(levels).summaryStatistics();
        ToDoubleFunction<DoublePredicate> time = test -> 100.0
                * (double) DoubleStream.of(levels)
                        .map(level -> share(tank, level))
                        .filter(test)
                        .count()
                / levels.length;
        return List.of(
                tank,
                tank.getMinimumLevel(),
                reached.getMin(),
                reached.getMax(),
                tank.getMaximumLevel(),
                levels[0],
                levels[levels.length - 1],
                time.applyAsDouble(share -> share <= NEAR),
                time.applyAsDouble(share -> share >= 1 - NEAR));
    }
}
