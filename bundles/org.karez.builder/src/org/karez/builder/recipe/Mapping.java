package org.karez.builder.recipe;

import java.util.HashMap;
import java.util.Map;
import org.karez.io.text.NumberStyle;

/**
 * Where one property of a layer's features comes from.
 *
 * @param column empty for none; null until it has been chosen
 * @param unit that of the column and of the default; empty for a property that has none; null until it has been chosen
 * @param fallback the value of the features that have none, as typed; or empty
 * @param values what some of the column's texts stand for
 * @param proposed whether Karez chose the column or the unit
 */
public record Mapping(String column, String unit, String fallback, Map<String, String> values, boolean proposed) {
    public static final Mapping UNDECIDED = new Mapping(null, null, "", Map.of(), false);

    public Mapping {
        values = Map.copyOf(values);
    }

    public boolean hasColumn() {
        return column != null && !column.isEmpty();
    }

    public Mapping withColumn(String other) {
        return new Mapping(other, unit, fallback, values, proposed);
    }

    public Mapping withUnit(String other) {
        return new Mapping(column, other, fallback, values, proposed);
    }

    public Mapping withFallback(String other) {
        return new Mapping(column, unit, other.strip(), values, proposed);
    }

    /** An empty meaning leaves the text to be read as usual. */
    public Mapping withValue(String text, String meaning) {
        Map<String, String> more = new HashMap<>(values);
        more.put(text.strip(), meaning.strip());
        more.values().removeIf(String::isEmpty);
        return new Mapping(column, unit, fallback, more, proposed);
    }

    public Mapping withProposed(boolean other) {
        return new Mapping(column, unit, fallback, values, other);
    }

    public String fallbackWithUnit() {
        return NumberStyle.isNumber(fallback) && unit != null ? (fallback + " " + unit).strip() : fallback;
    }
}
