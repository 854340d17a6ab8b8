package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Networks;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.summary.Extremes;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.Summary;
import org.karez.simulation.summary.TimeMean;
import org.karez.simulation.variables.Variables;

/** How the tanks fill and empty. */
final class TankLevels implements Consumer<StepFigures> {
    private static final int MOST_LINES = 8;

    /** A tank counts as full or empty within this fraction of its range from the limit. */
    private static final double NEAR = 0.001;

    private final RunRecord run;
    private final Summary summary;
    private final List<Tank> tanks;
    private final StepSeries levels;
    private final List<TimeMean> empty;
    private final List<TimeMean> full;

    /** How full each tank was at the step before. */
    private final double[] shares;

    private long seconds;

    /** The summary is given the same steps. */
    TankLevels(RunRecord run, Summary summary) {
        this.run = run;
        this.summary = summary;
        tanks = Networks.only(Tank.class, run.results().nodes());
        levels = new StepSeries(tanks.stream()
                .<ToDoubleFunction<StepFigures>>map(tank -> step -> level(step, tank))
                .toList());
        empty = tanks.stream().map(tank -> new TimeMean()).toList();
        full = tanks.stream().map(tank -> new TimeMean()).toList();
        shares = tanks.stream().mapToDouble(tank -> Double.NaN).toArray();
    }

    private double level(StepFigures step, Tank tank) {
        return summary.level(step, run.results().indexOf(tank));
    }

    /** A step counts as full or empty only if the tank is at that limit at both ends of the step. */
    @Override
    public void accept(StepFigures step) {
        levels.accept(step);
        for (int i = 0; i < tanks.size(); i++) {
            double now = share(tanks.get(i), level(step, tanks.get(i)));
            double before = Double.isNaN(shares[i]) ? now : shares[i];
            empty.get(i).add(Math.max(before, now) <= NEAR ? 1 : 0, seconds);
            full.get(i).add(Math.min(before, now) >= 1 - NEAR ? 1 : 0, seconds);
            shares[i] = now;
        }
        seconds = step.seconds();
    }

    /** Nothing if there are no tanks. */
    List<Block> section() {
        if (tanks.isEmpty()) {
            return List.of();
        }
        String unit = Variables.HEAD.unit(run.network(), null);
        List<Column> columns = new ArrayList<>(List.of(ReportTexts.text("tanks.tank")));
        Stream.of("floor", "lowest", "highest", "brim", "start", "end")
                .forEach(key -> columns.add(ReportTexts.number("tanks." + key, unit, 2)));
        Stream.of("empty", "full").forEach(key -> columns.add(ReportTexts.number("tanks." + key, "%", 1)));
        List<Block> blocks = new ArrayList<>(List.of(ReportTexts.heading("tanks")));
        if (summary.stepCount() > 1) {
            List<Series> lines = tanks.stream()
                    .sorted(Comparator.comparingDouble(tank -> -range(tank) * tank.getDiameter() * tank.getDiameter()))
                    .limit(MOST_LINES)
                    .map(tank -> Series.line(
                            ReportTexts.name(tank),
                            levels.hours(),
                            DoubleStream.of(levels.values(tanks.indexOf(tank)))
                                    .map(level -> 100 * share(tank, level))
                                    .toArray()))
                    .toList();
            blocks.add(new Chart(
                    ReportTexts.get(
                            tanks.size() > MOST_LINES
                                    ? "tanks.chartOfSome"
                                    : tanks.size() == 1 ? "tanks.chartOfOne" : "tanks.chart",
                            MOST_LINES,
                            tanks.getFirst().getId()),
                    Axis.ofTime(),
                    Axis.of(ReportTexts.get("tanks.share"), "%").between(0, 100),
                    lines));
        }
        blocks.add(Table.of(
                ReportTexts.get("tanks.table"),
                columns,
                IntStream.range(0, tanks.size()).mapToObj(this::row).toList(),
                row -> row));
        return blocks;
    }

    private static double range(Tank tank) {
        return tank.getMaximumLevel() - tank.getMinimumLevel();
    }

    private static double share(Tank tank, double level) {
        return TankGeometry.fullness(tank, level);
    }

    private List<Object> row(int index) {
        Tank tank = tanks.get(index);
        Extremes reached = summary.levels().get(tank);
        return List.of(
                tank,
                tank.getMinimumLevel(),
                reached.lowest().value(),
                reached.highest().value(),
                tank.getMaximumLevel(),
                levels.values(index)[0],
                summary.finalLevel(tank),
                100 * empty.get(index).value(),
                100 * full.get(index).value());
    }
}
