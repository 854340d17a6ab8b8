package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.summary.StepFigures.Figure;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** The minimum, the mean and the maximum of a value among the consumers, at each hydraulic step. */
final class Envelope implements Consumer<StepFigures> {
    private final ElementVariable measure;
    private final StepSeries series;
    private DoubleSummaryStatistics pressures;
    private int[] consumers = {};

    private Envelope(ElementVariable measure) {
        this.measure = measure;
        series = new StepSeries(
                Variables.QUALITY.equals(measure)
                        ? List.of(
                                step -> step.get(Figure.MAXIMUM_QUALITY),
                                step -> step.get(Figure.MEAN_QUALITY),
                                step -> step.get(Figure.MINIMUM_QUALITY))
                        : List.of(
                                step -> ifAny(pressures.getMax()),
                                step -> ifAny(pressures.getAverage()),
                                step -> ifAny(pressures.getMin())));
    }

    static Envelope ofQuality() {
        return new Envelope(Variables.QUALITY);
    }

    /** The consumers are given by their indexes in the results. */
    static Envelope ofPressure(int[] consumers) {
        Envelope envelope = new Envelope(Variables.PRESSURE);
        envelope.consumers = consumers;
        return envelope;
    }

    private double ifAny(double value) {
        return pressures.getCount() == 0 ? Double.NaN : value;
    }

    @Override
    public void accept(StepFigures step) {
        pressures = IntStream.of(consumers)
                .mapToDouble(step::pressure)
                .filter(pressure -> !Double.isNaN(pressure))
                .summaryStatistics();
        series.accept(step);
    }

    /** With a dashed line at each limit. */
    Chart chart(Network network, double... limits) {
        double[] hours = series.hours();
        List<Series> lines = new ArrayList<>(List.of(
                series.line(ReportTexts.get("highest"), 0).coloured(SeriesStyle.usualColour(5)),
                series.line(ReportTexts.get("mean"), 1).coloured(SeriesStyle.usualColour(0)),
                series.line(ReportTexts.get("lowest"), 2).coloured(SeriesStyle.usualColour(1))));
        for (double limit : limits) {
            lines.add(Series.line(
                            ReportTexts.get("limit", limit),
                            hours,
                            DoubleStream.of(hours).map(hour -> limit).toArray())
                    .coloured(0x7d8590)
                    .dashed());
        }
        return new Chart(
                ReportTexts.get("summary.atConsumers", measure.label(network)),
                Axis.ofTime(),
                ReportTexts.axis(measure, network),
                lines);
    }
}
