package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;

/** The lowest, the mean and the highest of a value of some nodes, at each reporting time in turn. */
final class Envelope implements Consumer<Moment> {
    private final Measure measure;
    private final int[] nodes;
    private final double[] lowest;
    private final double[] mean;
    private final double[] highest;
    private int period;

    /** The nodes are places in the results. */
    Envelope(Measure measure, int[] nodes, int periods) {
        this.measure = measure;
        this.nodes = nodes;
        lowest = new double[periods];
        mean = new double[periods];
        highest = new double[periods];
    }

    @Override
    public void accept(Moment moment) {
        float[] values = moment.period().column(measure.variable());
        float[] pressures = moment.period().column(Variable.PRESSURE);
        DoubleSummaryStatistics fed = IntStream.of(nodes)
                .filter(node -> !Float.isNaN(pressures[node]))
                .mapToDouble(node -> values[node])
                .summaryStatistics();
        lowest[period] = fed.getCount() == 0 ? Double.NaN : fed.getMin();
        mean[period] = fed.getCount() == 0 ? Double.NaN : fed.getAverage();
        highest[period++] = fed.getCount() == 0 ? Double.NaN : fed.getMax();
    }

    /** The lowest, the mean and the highest at the last time. */
    List<String> atEnd(Network network) {
        return Stream.of(lowest, mean, highest)
                .map(values -> Words.amount(values[period - 1], measure, network))
                .toList();
    }

    /** With a dashed line at each limit. */
    Chart chart(RunRecord run, double... limits) {
        double[] hours = run.hours();
        List<Series> lines = new ArrayList<>(List.of(
                Series.line(Words.get("highest"), hours, highest).coloured(SeriesStyle.usualColour(5)),
                Series.line(Words.get("mean"), hours, mean).coloured(SeriesStyle.usualColour(0)),
                Series.line(Words.get("lowest"), hours, lowest).coloured(SeriesStyle.usualColour(1))));
        for (double limit : limits) {
            lines.add(Series.line(
                            Words.get("limit", limit),
                            hours,
                            DoubleStream.of(hours).map(hour -> limit).toArray())
                    .coloured(0x7d8590)
                    .dashed());
        }
        return new Chart(
                Words.get("summary.atConsumers", measure.label(run.network())),
                Axis.ofTime(),
                Words.axis(measure, run.network()),
                lines);
    }
}
