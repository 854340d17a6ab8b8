package org.karez.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.karez.model.extension.Internal;

/** A number for each of some elements, by their keys. It is immutable, so copies of a model share it. */
@Internal
public record ElementValues(Map<String, Double> byKey) {
    public ElementValues {
        byKey = Collections.unmodifiableMap(new LinkedHashMap<>(byKey));
    }

    /** Reads what {@link #toString} wrote. */
    public static ElementValues parse(String text) {
        Map<String, Double> byKey = new LinkedHashMap<>();
        text.lines().map(line -> line.split(" ", 2)).forEach(parts -> byKey.put(parts[1], Double.valueOf(parts[0])));
        return new ElementValues(byKey);
    }

    /** A line for each element, with its value and its key. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        byKey.forEach((key, value) -> text.append(value).append(' ').append(key).append('\n'));
        return text.toString();
    }
}
