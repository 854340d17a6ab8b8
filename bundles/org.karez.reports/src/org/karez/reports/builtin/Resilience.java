package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.Pump;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;

/**
 * Todini's index (Urban Water 2, 2000) at each reporting time in turn: the power that consumers have beyond what they
 * need, over the power that the system has to spare, sum q (h - h*) / (sum Q H + sum Qp Hp - sum q h*). Reservoirs,
 * tanks and inflows count by their net outflow Q; h* is the head of the least pressure.
 */
final class Resilience implements Consumer<Moment> {
    private final RunRecord run;
    private final double[] needed;
    private final int[] pumps;
    private final double[] index;
    private int period;

    Resilience(RunRecord run, double leastPressure) {
        this.run = run;
        Units units = Units.of(run.network());
        double lift = leastPressure / units.scale(Quantity.PRESSURE) * units.scale(Quantity.LENGTH);
        needed = run.results().nodes().stream()
                .mapToDouble(node -> node instanceof Junction junction ? junction.getElevation() + lift : Double.NaN)
                .toArray();
        pumps = run.results().indexesOf(Networks.only(Pump.class, run.results().links()));
        index = new double[run.periodCount()];
    }

    @Override
    public void accept(Moment moment) {
        float[] demand = moment.period().column(Variable.DEMAND);
        float[] head = moment.period().column(Variable.HEAD);
        double surplus = 0;
        double spare = 0;
        boolean cutOff = false;
        for (int node = 0; node < demand.length; node++) {
            if (Float.isNaN(head[node])) {
                cutOff |= demand[node] > 0;
            } else if (demand[node] > 0 && !Double.isNaN(needed[node])) {
                surplus += demand[node] * (head[node] - needed[node]);
                spare -= demand[node] * needed[node];
            } else {
                spare -= (double) demand[node] * head[node];
            }
        }
        for (int pump : pumps) {
            spare -= (double) moment.period().column(Variable.FLOW)[pump]
                    * moment.period().column(Variable.HEAD_LOSS)[pump];
        }
        index[period++] = spare > 0 && !cutOff ? surplus / spare : Double.NaN;
    }

    private DoubleSummaryStatistics known() {
        return DoubleStream.of(index).filter(Double::isFinite).summaryStatistics();
    }

    Block.Figure figure() {
        boolean any = known().getCount() > 0;
        return Words.figure(
                "summary.index",
                any ? known().getAverage() : Double.NaN,
                2,
                "",
                any && index.length > 1 ? Words.get("summary.indexLowest", Numbers.shown(known().getMin(), 2)) : "");
    }

    List<Block> section(double leastPressure) {
        String text = Words.get("summary.todini", leastPressure, Measure.PRESSURE.unit(run.network(), null)) + " "
                + (known().getCount() == 0
                        ? ""
                        : Words.get("summary.todini.value", Numbers.shown(known().getAverage(), 2)) + " ")
                + (known().getCount() < index.length ? Words.get("summary.todini.gaps") : "");
        List<Block> blocks =
                new ArrayList<>(List.of(Words.heading("summary.resilience"), new Block.Paragraph(text.strip())));
        if (known().getCount() > 1) {
            blocks.add(new Chart(
                    Words.get("summary.index"),
                    Axis.ofTime(),
                    Axis.of(Words.get("summary.index"), ""),
                    List.of(Series.line(Words.get("summary.index"), run.hours(), index))));
        }
        return blocks;
    }
}
