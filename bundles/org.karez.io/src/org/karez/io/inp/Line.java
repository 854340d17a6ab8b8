package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Element;
import org.karez.model.geometry.Point;

/**
 * A line as Karez would write it.
 *
 * @param comment null for none
 */
record Line(List<OutputWord> words, String comment) {
    /** An element gives its ID, a string its keywords, a point its coordinates, and null a word that is unknown. */
    static Line of(Object... items) {
        return new Line(List.of(), null).and(items);
    }

    Line and(Object... items) {
        List<OutputWord> all = new ArrayList<>(words.size() + items.length);
        all.addAll(words);
        for (Object item : items) {
            switch (item) {
                case null -> all.add(new OutputWord.Unknown());
                case OutputWord word -> all.add(word);
                case Element element -> all.add(OutputWord.Name.of(element.getId()));
                case Number number -> all.add(figure(number.doubleValue()));
                case Point point -> all.addAll(List.of(figure(point.x()), figure(point.y())));
                default -> {
                    for (String keyword : item.toString().split(" ", -1)) {
                        all.add(new OutputWord.Keyword(keyword));
                    }
                }
            }
        }
        return new Line(all, comment);
    }

    /** Appends the items, unless the last of them is null. */
    Line andAny(Object... items) {
        return items[items.length - 1] == null ? this : and(items);
    }

    Line commented(String text) {
        String held = text == null ? "" : LineWords.strip(flatten(text));
        return new Line(words, held.isEmpty() ? null : held);
    }

    static String flatten(String text) {
        return text.replace("\r\n", " ").replace('\n', ' ').replace('\r', ' ');
    }

    /** Adding zero turns a negative zero into the plain one. */
    private static OutputWord figure(double value) {
        return Double.isFinite(value) ? new OutputWord.Figure(value + 0.0) : new OutputWord.Unknown();
    }
}
