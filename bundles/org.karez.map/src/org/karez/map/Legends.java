package org.karez.map;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.Statistic;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/** The legend of each measure: the one that a project keeps, or else one that suits the values. */
public final class Legends {
    private static final Texts TEXTS = new Texts(Legends.class);
    private static final int SAMPLED_TIMES = 7;
    private static final int[] STATUS_COLOURS = {0xa81630, 0x4a8fd6, 0xf0b020};

    /** Okabe and Ito's colours, which stay apart with any kind of colour blindness, and three more. */
    private static final int[] CLASS_COLOURS = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x8c6d31, 0x7d8590
    };

    private Legends() {}

    /** The legend that a project has saved; empty if it has none, or one for another unit. */
    public static Optional<Legend> kept(Network network, ElementVariable measure) {
        String[] parts = Settings.get(network, measure.legendKey()).orElse("").split(";", 3);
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

    /** Saves a legend in the project. Null makes the legend automatic again. */
    public static void keep(Network network, ElementVariable measure, Legend legend) {
        Settings.set(
                network,
                measure.legendKey(),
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

    /** The query for the elements that a variable's legend colours; empty for all. */
    public static String scope(Network network, ElementVariable variable) {
        return Settings.get(network, variable.legendKey() + SelectionSets.QUERY_SETTING)
                .orElse("");
    }

    /** A legend's title, with its scope if it has one. The units are those of the model that the values are of. */
    public static String title(Network network, ElementVariable variable, Network valuesOf) {
        String scope = scope(network, variable);
        return scope.isEmpty() ? variable.title(valuesOf) : TEXTS.get("legend.where", variable.title(valuesOf), scope);
    }

    public static void keepScope(Network network, ElementVariable variable, String query) {
        Settings.set(
                network,
                variable.legendKey() + SelectionSets.QUERY_SETTING,
                query.isBlank() ? null : SelectionSets.asStored(query, VariableCatalogue.of(network)));
    }

    /**
     * Values with NaN for the elements outside the {@link #scope} of their legend. Throws a {@code ProblemException}.
     */
    public static float[] withinScope(
            float[] values, List<? extends Element> elements, ElementVariable variable, Scope scope) {
        String query = scope(scope.catalogue().network(), variable);
        if (query.isEmpty()) {
            return values;
        }
        Predicate<Element> inside = Query.parseOrSet(query, scope.catalogue()).in(scope);
        float[] kept = values.clone();
        for (int i = 0; i < kept.length; i++) {
            kept[i] = inside.test(elements.get(i % elements.size())) ? kept[i] : Float.NaN;
        }
        return kept;
    }

    /** The legend for a ranking. An automatic legend of numbers or dates is fitted to the sample. */
    public static Legend of(Network network, ElementVariable variable, Ranking ranking, Supplier<float[]> sample) {
        if (variable.type() == ElementVariable.Type.NUMBER || variable.type() == ElementVariable.Type.DATE) {
            return kept(network, variable)
                    .orElseGet(() -> Legend.of(
                            variable.type() == ElementVariable.Type.DATE
                                    ? inYears(sample.get())
                                    : Legend.quantiles(sample.get(), Legend.USUAL_CLASSES)));
        }
        int count = Math.max(ranking.classes().size(), 1);
        return new Legend(
                IntStream.range(1, count).mapToDouble(place -> place - 0.5).toArray(),
                Arrays.copyOf(variable.equals(Variables.STATUS) ? STATUS_COLOURS : CLASS_COLOURS, count),
                ranking.classes());
    }

    private static double[] inYears(float[] dates) {
        return DoubleStream.of(Legend.quantiles(dates, Legend.USUAL_CLASSES))
                .map(Math::rint)
                .distinct()
                .toArray();
    }

    /**
     * The values to fit a moment's legend to. For a reporting time they come from several times, so one legend suits
     * all.
     */
    public static float[] sample(
            RunRecord run, Moment moment, ElementVariable measure, List<? extends Element> elements) {
        if (!measure.isResult() || moment.statistic() != Statistic.NONE) {
            return moment.ranked(measure, elements);
        }
        // Skip the initial quality at time zero, and sample at uneven steps so as not to follow the daily cycle.
        int count = Math.min(run.periodCount(), elements.size() > 30_000 ? 2 : SAMPLED_TIMES);
        FloatBuffer all = FloatBuffer.allocate(count * elements.size());
        for (int i = 1; i <= count; i++) {
            int period = count == run.periodCount() ? i - 1 : (int) (run.periodCount() * (i * 0.618 % 1));
            all.put(run.at(period).ranked(measure, elements));
        }
        return all.array();
    }
}
