package org.karez.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.karez.model.extension.Internal;

/**
 * The values of an element's user attributes, by their names. Each is a text: a number has a decimal point, a date is
 * like 1952-06-30, and yes and no are {@code true} and {@code false}. It is immutable, so elements can share one.
 */
public final class AttributeValues {
    public static final AttributeValues NONE = new AttributeValues(new String[0]);

    /** Alternating names and values, sorted by name. */
    private final String[] entries;

    private AttributeValues(String[] entries) {
        this.entries = entries;
    }

    /** Null and empty values are left out. */
    public static AttributeValues of(Map<String, String> values) {
        List<String> entries = new ArrayList<>(2 * values.size());
        new TreeMap<>(values).forEach((name, value) -> {
            if (value != null && !value.isEmpty()) {
                // Names, and most values, recur in thousands of elements.
                entries.add(name.intern());
                entries.add(value.intern());
            }
        });
        return entries.isEmpty() ? NONE : new AttributeValues(entries.toArray(String[]::new));
    }

    /** Reads what {@link #toString} writes. */
    @Internal
    public static AttributeValues parse(String text) {
        if (text.isEmpty()) {
            return NONE;
        }
        String[] entries = text.split("\t", -1);
        if (entries.length % 2 != 0) {
            throw new IllegalArgumentException(text);
        }
        Arrays.setAll(
                entries, i -> (entries[i].indexOf('\\') < 0 ? entries[i] : entries[i].translateEscapes()).intern());
        return new AttributeValues(entries);
    }

    public Optional<String> get(String name) {
        for (int i = 0; i < entries.length; i += 2) {
            if (entries[i].equals(name)) {
                return Optional.of(entries[i + 1]);
            }
        }
        return Optional.empty();
    }

    /** A copy with one value set. Null or an empty text removes the value. */
    public AttributeValues with(String name, String value) {
        Map<String, String> values = asMap();
        values.put(name, value);
        return of(values);
    }

    /** The values by name, in a new map. */
    public Map<String, String> asMap() {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < entries.length; i += 2) {
            values.put(entries[i], entries[i + 1]);
        }
        return values;
    }

    public boolean isEmpty() {
        return entries.length == 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AttributeValues values && Arrays.equals(entries, values.entries);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(entries);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\t");
        for (String entry : entries) {
            text.add(entry.replace("\\", "\\\\").replace("\t", "\\t"));
        }
        return text.toString();
    }
}
