package org.karez.map;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.Statistic;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/** The legend of each measure: the one that a project keeps, or else one that suits the values. */
public final class Legends {
    private static final int SAMPLED_TIMES = 7;

    private Legends() {}

    /** Empty if it keeps none, or one for another unit. */
    public static Optional<Legend> kept(Network network, Measure measure) {
        String[] parts = Settings.get(network, key(measure)).orElse("").split(";", 3);
        if (parts.length < 3 || !parts[2].equals(measure.unit(network, null))) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Legend(
                    words(parts[0]).mapToDouble(Double::parseDouble).toArray(),
                    words(parts[1])
                            .mapToInt(colour -> Integer.parseInt(colour, 16) & 0xffffff)
                            .toArray(),
                    List.of()));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    /** Null leaves it to the values again. */
    public static void keep(Network network, Measure measure, Legend legend) {
        Settings.set(
                network,
                key(measure),
                legend == null
                        ? null
                        : String.join(
                                ";",
                                DoubleStream.of(legend.breaks())
                                        .mapToObj(Numbers::plain)
                                        .collect(Collectors.joining(" ")),
                                IntStream.of(legend.colours())
                                        .mapToObj("%06x"::formatted)
                                        .collect(Collectors.joining(" ")),
                                measure.unit(network, null)));
    }

    private static String key(Measure measure) {
        return "LEGEND_" + measure.name();
    }

    /** Quantiles of some values. */
    public static Legend suiting(Measure measure, float[] values) {
        return measure.classNames().isEmpty()
                ? Legend.of(Legend.quantiles(values, Legend.USUAL_CLASSES))
                : new Legend(new double[] {0.5, 1.5}, new int[] {0xa81630, 0x4a8fd6, 0xf0b020}, measure.classNames());
    }

    /** The values that a moment's legend is to suit. For one time they are of several, so that it serves them all. */
    public static float[] sample(RunRecord run, Moment moment, Measure measure) {
        List<? extends Element> elements =
                measure.isOfNodes() ? run.results().nodes() : run.results().links();
        if (!measure.isResult() || moment.statistic() != Statistic.NONE) {
            return moment.ranked(measure, elements);
        }
        // Quality begins with its initial values, and the uneven steps keep clear of a daily rhythm.
        int count = Math.min(run.periodCount(), elements.size() > 30_000 ? 2 : SAMPLED_TIMES);
        FloatBuffer all = FloatBuffer.allocate(count * elements.size());
        for (int i = 1; i <= count; i++) {
            int period = count == run.periodCount() ? i - 1 : (int) (run.periodCount() * (i * 0.618 % 1));
            all.put(run.at(period).ranked(measure, elements));
        }
        return all.array();
    }
}
