package org.karez.reports.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.ObservedSeries;
import org.karez.model.geometry.Point;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** Measurements at one place, each with what the run gives at its time. */
record Calibration(Element place, double[] observed, double[] computed) {
    /** A second, in hours. */
    private static final double SLACK = 1 / 3600.0;

    /** A model's measured series of a variable. */
    static List<ObservedSeries> seriesOf(Network network, ElementVariable measure) {
        return network.getObservations().stream()
                .filter(each -> Variables.isObserved(measure, each))
                .flatMap(each -> each.getSeries().stream())
                .toList();
    }

    /**
     * Pairs measurements with results. It omits those beyond the reporting times, and at times when the node is cut
     * off.
     */
    static Calibration of(ObservedSeries series, RunRecord run, ElementVariable measure) {
        double[] hours = run.hours();
        double[] values = run.series(measure, series.getElement());
        List<Point> pairs = series.getPoints().stream()
                .map(point -> new Point(point.y(), interpolated(hours, values, point.x())))
                .filter(pair -> !Double.isNaN(pair.y()))
                .toList();
        return new Calibration(
                series.getElement(),
                pairs.stream().mapToDouble(Point::x).toArray(),
                pairs.stream().mapToDouble(Point::y).toArray());
    }

    static Calibration joined(List<Calibration> all) {
        return new Calibration(
                null,
                all.stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.observed))
                        .toArray(),
                all.stream()
                        .flatMapToDouble(each -> DoubleStream.of(each.computed))
                        .toArray());
    }

    /** Interpolates linearly between reporting times. A steady state holds at any time. */
    private static double interpolated(double[] hours, double[] values, double time) {
        if (hours.length == 1 && hours[0] == 0) {
            return values[0];
        }
        if (time < hours[0] - SLACK || time > hours[hours.length - 1] + SLACK) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(hours, Math.clamp(time, hours[0], hours[hours.length - 1]));
        int after = -found - 1;
        return found >= 0
                ? values[found]
                : values[after - 1]
                        + (values[after] - values[after - 1])
                                * (time - hours[after - 1])
                                / (hours[after] - hours[after - 1]);
    }

    int count() {
        return observed.length;
    }

    double observedMean() {
        return mean(i -> observed[i]);
    }

    double computedMean() {
        return mean(i -> computed[i]);
    }

    double meanAbsoluteError() {
        return mean(i -> Math.abs(computed[i] - observed[i]));
    }

    double rootMeanSquareError() {
        return Math.sqrt(mean(i -> Math.pow(computed[i] - observed[i], 2)));
    }

    /** Pearson's correlation coefficient; NaN unless both series vary. */
    double correlation() {
        double x = observedMean();
        double y = computedMean();
        return mean(i -> (observed[i] - x) * (computed[i] - y))
                / Math.sqrt(mean(i -> Math.pow(observed[i] - x, 2)) * mean(i -> Math.pow(computed[i] - y, 2)));
    }

    private double mean(IntToDoubleFunction value) {
        return IntStream.range(0, count()).mapToDouble(value).average().orElse(Double.NaN);
    }
}
