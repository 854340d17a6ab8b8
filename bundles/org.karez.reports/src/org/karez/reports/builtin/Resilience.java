package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.StepFigures.Figure;
import org.karez.simulation.summary.TimeMean;
import org.karez.simulation.variables.Variables;

/**
 * Todini's index (Urban Water 2, 2000) at each hydraulic step in turn: the power that consumers have beyond what they
 * need, over the power that the system has to spare, sum q (h - h*) / (sum Q H + sum Qp Hp - sum q h*). Reservoirs,
 * tanks and inflows count by their net outflow Q; h* is the head of the minimum pressure. The index is zero while a
 * consumer is cut off.
 */
final class Resilience implements Consumer<StepFigures> {
    private final Network network;
    private final double minimumHead;
    private final StepSeries index = new StepSeries(List.of(this::indexAt));
    private final TimeMean mean = new TimeMean();

    Resilience(Network network, double minimumPressure) {
        this.network = network;
        Units units = Units.of(network);
        minimumHead = minimumPressure / units.scale(Quantity.PRESSURE) * units.scale(Quantity.LENGTH);
    }

    private double indexAt(StepFigures step) {
        double needed = minimumHead * step.get(Figure.OUTFLOW);
        double spare = step.get(Figure.AVAILABLE_POWER) - needed;
        if (Float.isNaN(step.get(Figure.DELIVERED_POWER))) {
            return 0;
        }
        return spare > 0 ? (step.get(Figure.DELIVERED_POWER) - needed) / spare : Double.NaN;
    }

    @Override
    public void accept(StepFigures step) {
        index.accept(step);
        if (Double.isFinite(indexAt(step))) {
            mean.add(indexAt(step), step.seconds());
        }
    }

    private DoubleSummaryStatistics known() {
        return DoubleStream.of(index.values(0)).filter(Double::isFinite).summaryStatistics();
    }

    Block.Figure figure() {
        boolean any = known().getCount() > 0;
        return ReportTexts.figure(
                "summary.index",
                mean.value(),
                2,
                "",
                any && index.hours().length > 1
                        ? ReportTexts.get("summary.indexLowest", Numbers.shown(known().getMin(), 2))
                        : "");
    }

    List<Block> section(double leastPressure) {
        String text = ReportTexts.get("summary.todini", leastPressure, Variables.PRESSURE.unit(network, null)) + " "
                + (known().getCount() == 0
                        ? ""
                        : ReportTexts.get("summary.todini.value", Numbers.shown(mean.value(), 2)) + " ")
                + (known().getCount() < index.hours().length ? ReportTexts.get("summary.todini.gaps") : "");
        List<Block> blocks =
                new ArrayList<>(List.of(ReportTexts.heading("summary.resilience"), new Block.Paragraph(text.strip())));
        if (known().getCount() > 1) {
            blocks.add(new Chart(
                    ReportTexts.get("summary.index"),
                    Axis.ofTime(),
                    Axis.of(ReportTexts.get("summary.index"), ""),
                    List.of(index.line(ReportTexts.get("summary.index"), 0))));
        }
        return blocks;
    }
}
