package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;

/** Measures texts. */
public interface Metrics {
    double width(String text, TextFormat textFormat);

    /** The beginning of a text that fits a width. */
    default String fitted(String text, TextFormat textFormat, double width) {
        return width(text, textFormat) <= width
                ? text
                : text.substring(0, fitting(text, textFormat, width - textFormat.size())) + "\u2026";
    }

    /** A text in lines of a width, broken at blanks where it has any. There is at least one. */
    default List<String> wrapped(String text, TextFormat textFormat, double width) {
        List<String> lines = new ArrayList<>();
        String rest = text;
        for (int end = fitting(rest, textFormat, width); end < rest.length(); end = fitting(rest, textFormat, width)) {
            int blank = rest.lastIndexOf(' ', end);
            lines.add(rest.substring(0, blank > 0 ? blank : end));
            rest = rest.substring(blank > 0 ? blank + 1 : end);
        }
        lines.add(rest);
        return lines;
    }

    /** How many characters fit; at least one, and never half of a pair. */
    private int fitting(String text, TextFormat textFormat, double width) {
        int high = (int) Math.min(text.length(), Math.max(width, 1));
        if (high == text.length() && width(text, textFormat) <= width) {
            return high;
        }
        int low = Math.min(1, high);
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (width(text.substring(0, middle), textFormat) <= width) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low < text.length() && Character.isLowSurrogate(text.charAt(low)) ? low + 1 : low;
    }
}
