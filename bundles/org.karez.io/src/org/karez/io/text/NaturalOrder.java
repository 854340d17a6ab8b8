package org.karez.io.text;

import java.util.Comparator;

/** The order in which people expect values: P2 before P10, ignoring case, and blanks last. */
public final class NaturalOrder {
    private NaturalOrder() {}

    /** Orders the values of one field. A word among numbers, such as "Cut off", is below them all. */
    public static Comparator<Object> ofValues(boolean descending) {
        Comparator<Object> rising = (a, b) -> a instanceof Double x && b instanceof Double y
                ? x.compareTo(y)
                : a instanceof Double != b instanceof Double
                        ? a instanceof Double ? 1 : -1
                        : compare(a.toString(), b.toString());
        return Comparator.nullsLast(descending ? rising.reversed() : rising);
    }

    static int compare(String a, String b) {
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int endA = endOfDigits(a, i);
            int endB = endOfDigits(b, j);
            boolean numbers = endA > i && endB > j;
            int order = numbers
                    ? endA - i != endB - j
                            ? (endA - i) - (endB - j)
                            : a.substring(i, endA).compareTo(b.substring(j, endB))
                    : Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(j));
            if (order != 0) {
                return order;
            }
            i = numbers ? endA : i + 1;
            j = numbers ? endB : j + 1;
        }
        return (a.length() - i) - (b.length() - j);
    }

    private static int endOfDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }
}
