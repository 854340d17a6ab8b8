package org.karez.map;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
import org.karez.model.topology.Zones;
import org.karez.model.units.Units;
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
    private static final int PALE = 0xdde1e6;
    private static final int[] STATUS_COLOURS = {LimitLegends.VIOLATION, 0x2fa078, 0x3585d2};

    /** Okabe and Ito's colours, which stay apart with any kind of colour blindness, and three more. */
    private static final int[] CLASS_COLOURS = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x7a5195, 0x8c6d31, 0x7d8590
    };

    private Legends() {}

    /** The legend that a project has saved; empty if it has none, or one for another unit. */
    public static Optional<Legend> kept(Network network, ElementVariable measure) {
        return Settings.get(network, measure.legendKey()).flatMap(saved -> parse(saved, measure.unit(network, null)));
    }

    private static Optional<Legend> parse(String saved, String unit) {
        String[] parts = saved.split(";", 3);
        if (parts.length < 3 || !parts[2].equals(unit)) {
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
                network, measure.legendKey(), legend == null ? null : asSaved(legend, measure.unit(network, null)));
    }

    /** A legend of values in some unit, as text. */
    public static String asSaved(Legend legend, String unit) {
        return String.join(
                ";",
                DoubleStream.of(legend.breaks()).mapToObj(Numbers::plain).collect(Collectors.joining(" ")),
                IntStream.of(legend.colours()).mapToObj("%06x"::formatted).collect(Collectors.joining(" ")),
                unit);
    }

    /** The query for the elements that a variable's legend colours; empty for all. */
    public static String scope(Network network, ElementVariable variable) {
        return Settings.get(network, variable.legendKey() + SelectionSets.QUERY_SETTING)
                .orElse("");
    }

    /**
     * A legend's title, with its statistic and its scope if it has them.
     *
     * @param shown the results that are shown, which have their own units; null if there are none
     */
    public static String title(Network network, ElementVariable variable, Moment shown) {
        boolean ofResults = shown != null && variable.isResult();
        String title = variable.title(ofResults ? shown.network() : network);
        if (ofResults && shown.statistic() != Statistic.NONE) {
            title = TEXTS.get("legend." + shown.statistic().name(), title);
        }
        String scope = scope(network, variable);
        return scope.isEmpty() ? title : TEXTS.get("legend.where", title, scope);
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

    /**
     * The legend for a ranking. An automatic legend of numbers follows the project's service limits if one applies, and
     * is otherwise fitted to the sample.
     *
     * @param shown the results that are shown; null if there are none
     */
    public static Legend of(
            Network network, ElementVariable variable, Moment shown, Ranking ranking, Supplier<float[]> sample) {
        if (variable.type() == ElementVariable.Type.NUMBER || variable.type() == ElementVariable.Type.DATE) {
            return kept(network, variable)
                    .or(() -> variable.ownLegend().flatMap(saved -> parse(saved, variable.unit(network, null))))
                    .or(() -> shown != null && shown.statistic() == Statistic.RANGE
                            ? Optional.empty()
                            : LimitLegends.of(variable, network, Units.of(shown == null ? network : shown.network())))
                    .orElseGet(() -> Legend.neutral(
                            variable.appliesToNodes(),
                            variable.type() == ElementVariable.Type.DATE
                                    ? inYears(sample.get())
                                    : Legend.quantiles(sample.get(), Legend.USUAL_CLASSES)));
        }
        int count = Math.max(ranking.classes().size(), 1);
        int[] colours = Arrays.copyOf(variable.equals(Variables.STATUS) ? STATUS_COLOURS : CLASS_COLOURS, count);
        for (int i = 0; i < ranking.classes().size(); i++) {
            colours[i] = SelectionSets.named(network, ranking.classes().get(i))
                    .filter(set -> set.getColour() != null)
                    .map(Zones::colourOf)
                    .orElse(colours[i]);
        }
        return new Legend(
                IntStream.range(1, count).mapToDouble(place -> place - 0.5).toArray(), colours, ranking.classes());
    }

    /** Links show zones in pale colours, which are not taken for those of the nodes' values. */
    public static Legend forLinks(Legend legend, ElementVariable variable, VariableCatalogue catalogue) {
        return !catalogue.zones().contains(variable)
                ? legend
                : new Legend(
                        legend.breaks(),
                        IntStream.of(legend.colours())
                                .map(colour -> Raster.mix(PALE, colour, 90))
                                .toArray(),
                        legend.names());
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
        return sample(run, elements.size(), each -> each.ranked(measure, elements));
    }

    /** The values of some elements at several reporting times, one time after another. */
    public static float[] sample(RunRecord run, int elements, Function<Moment, float[]> values) {
        // Skip the initial quality at time zero, and sample at uneven steps so as not to follow the daily cycle.
        int count = Math.min(run.periodCount(), elements > 30_000 ? 2 : SAMPLED_TIMES);
        FloatBuffer all = FloatBuffer.allocate(count * elements);
        for (int i = 1; i <= count; i++) {
            int period = count == run.periodCount() ? i - 1 : (int) (run.periodCount() * (i * 0.618 % 1));
            all.put(values.apply(run.at(period)));
        }
        return all.array();
    }
}
