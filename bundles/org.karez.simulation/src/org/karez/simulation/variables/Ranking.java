package org.karez.simulation.variables;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.extension.Internal;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.Variable;

/**
 * A variable's values for some elements, as numbers that put them in order. A flow counts by its size, as its sign says
 * only how its link was drawn. A date counts in years.
 *
 * @param values NaN for none, and minus infinity for a result of a junction that is cut off
 * @param classes for a text, a choice, or yes and no: the names that the values are places among. Otherwise empty
 */
@Internal
public record Ranking(float[] values, List<String> classes) {
    /** As many as a legend can tell apart. Any more values share the last. */
    public static final int MOST_CLASSES = 9;

    static Ranking ofColumn(ElementVariable variable, List<? extends Element> elements, Moment moment) {
        int[] places = moment.results().indexesOf(elements);
        float[] column = moment.period().column(variable.column());
        float[] pressures = variable.column().isOfNodes() ? moment.period().column(Variable.PRESSURE) : null;
        float[] values = new float[places.length];
        for (int i = 0; i < values.length; i++) {
            Element element = elements.get(i);
            if (places[i] < 0 || !variable.ranks(element)) {
                values[i] = Float.NaN;
            } else {
                values[i] = pressures != null && Float.isNaN(pressures[places[i]])
                        ? Float.NEGATIVE_INFINITY
                        : rank(variable, column[places[i]]);
            }
        }
        return new Ranking(values, labelsOf(variable));
    }

    /** Of one result. A status becomes its place among its variable's choices. */
    public static float rank(ElementVariable variable, float value) {
        if (variable.column() == Variable.STATUS && !Float.isNaN(value)) {
            return (float) (LinkStatus.at((int) value).plain().ordinal() - LinkStatus.CLOSED.ordinal());
        }
        return variable.column() == Variable.FLOW ? Math.abs(value) : value;
    }

    public static List<String> labelsOf(ElementVariable variable) {
        return variable.choices().stream().map(ElementVariable.Choice::label).toList();
    }

    static Ranking of(ElementVariable variable, List<? extends Element> elements, Readings readings) {
        Object[] all = elements.stream()
                .map(element -> variable.ranks(element) ? readings.value(variable, element) : null)
                .toArray();
        float[] values = new float[all.length];
        if (variable.type() == ElementVariable.Type.NUMBER || variable.type() == ElementVariable.Type.DATE) {
            for (int i = 0; i < all.length; i++) {
                values[i] = all[i] instanceof LocalDate date
                        ? date.getYear() + (date.getDayOfYear() - 1f) / date.lengthOfYear()
                        : all[i] instanceof Double number ? number.floatValue() : Float.NaN;
            }
            return new Ranking(values, List.of());
        }
        Map<Object, Long> counts = Stream.of(all)
                .filter(Objects::nonNull)
                .collect(Collectors.groupingBy(value -> value, Collectors.counting()));
        List<Object> named = named(variable, counts);
        boolean others = !named.containsAll(counts.keySet());
        for (int i = 0; i < all.length; i++) {
            int place = all[i] == null ? -1 : named.indexOf(all[i]);
            values[i] = all[i] == null ? Float.NaN : place < 0 ? named.size() : place;
        }
        Stream<String> labels = named.stream()
                .map(value -> value instanceof Boolean answer
                        ? AttributeTexts.label(answer)
                        : Readings.labelOf(variable, (String) value));
        return new Ranking(
                values,
                Stream.concat(labels, others ? Stream.of(Definition.TEXTS.get("otherValues")) : Stream.empty())
                        .toList());
    }

    /** The values that get a class of their own: the commonest, in the order of the choices or of the alphabet. */
    private static List<Object> named(ElementVariable variable, Map<Object, Long> counts) {
        List<String> choices =
                variable.choices().stream().map(ElementVariable.Choice::id).toList();
        Comparator<Object> inOrder = Comparator.comparingInt(value -> choices.indexOf(value.toString()))
                .thenComparing(Object::toString);
        return counts.keySet().stream()
                .sorted(Comparator.<Object>comparingLong(value -> -counts.get(value))
                        .thenComparing(inOrder))
                .limit(counts.size() > MOST_CLASSES ? MOST_CLASSES - 1 : MOST_CLASSES)
                .sorted(inOrder)
                .toList();
    }
}
