package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.ObservedSeries;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.Simulation;
import org.karez.simulation.Variant;
import org.karez.simulation.Variation;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;
import org.karez.studies.Trial;

/** A model's measurements of pressure, head and flow, and what a variant gives for them. */
final class CalibrationData {
    /** One measurement. Its time is in seconds, and its weight makes errors of all kinds comparable. */
    record Reading(Element place, int index, ElementVariable measure, double time, double observed, double weight) {}

    /** An error of this many metres weighs as much as a flow error of {@link #SHARE_OF_FLOW} of the measured flows. */
    private static final double METRES = 0.5;

    private static final double SHARE_OF_FLOW = 0.05;

    final List<Reading> readings = new ArrayList<>();
    private final Simulation.Times times;

    CalibrationData(Inquiry inquiry) {
        times = inquiry.simulation().times();
        Units units = inquiry.simulation().units();
        for (ElementVariable measure : List.of(Variables.PRESSURE, Variables.HEAD, Variables.FLOW)) {
            List<ObservedSeries> all = inquiry.network().getObservations().stream()
                    .filter(set -> Variables.isObserved(measure, set))
                    .flatMap(set -> set.getSeries().stream())
                    .filter(series -> series.getElement() != null)
                    .toList();
            double size = all.stream()
                    .flatMap(series -> series.getPoints().stream())
                    .mapToDouble(point -> Math.abs(point.y()))
                    .average()
                    .orElse(1);
            double usualError = Variables.FLOW.equals(measure)
                    ? Math.max(SHARE_OF_FLOW * size, 1e-6)
                    : METRES
                            / Units.METRES_PER_FOOT
                            * units.scale(Variables.HEAD.equals(measure) ? Quantity.LENGTH : Quantity.PRESSURE);
            all.forEach(series -> series.getPoints().stream()
                    .filter(point -> times.duration() == 0 || 3600 * point.x() <= (double) times.duration() + 1)
                    .forEach(point -> readings.add(new Reading(
                            series.getElement(),
                            inquiry.indexOf(series.getElement()),
                            measure,
                            3600 * point.x(),
                            point.y(),
                            1 / usualError))));
        }
        if (readings.isEmpty()) {
            throw BuiltInStudyFault.NO_MEASUREMENTS.of();
        }
    }

    /** As in the calibration report, values are interpolated linearly between reporting times. */
    Trial trial(Consumer<Variant> changes) {
        double[] computed = new double[readings.size()];
        long last = times.duration() / times.reportStep() * times.reportStep();
        return new Trial() {
            @Override
            public void prepare(Variant variant) {
                changes.accept(variant);
            }

            @Override
            public Variation.Next solved(Variant variant) {
                for (int i = 0; variant.time() % times.reportStep() == 0 && i < computed.length; i++) {
                    Reading reading = readings.get(i);
                    double share = 1
                            - Math.abs(Math.clamp(reading.time, 0, (double) last) - (double) variant.time())
                                    / (double) times.reportStep();
                    if (share > 0) {
                        computed[i] += share
                                * (Variables.FLOW.equals(reading.measure)
                                        ? variant.flow(reading.index)
                                        : Variables.HEAD.equals(reading.measure)
                                                ? variant.head(reading.index)
                                                : variant.pressure(reading.index));
                    }
                }
                return Variation.Next.LATER;
            }

            @Override
            public double[] result() {
                return computed;
            }
        };
    }

    double[] weightedErrors(double[] computed) {
        return IntStream.range(0, computed.length)
                .mapToDouble(i -> (computed[i] - readings.get(i).observed) * readings.get(i).weight)
                .toArray();
    }
}
