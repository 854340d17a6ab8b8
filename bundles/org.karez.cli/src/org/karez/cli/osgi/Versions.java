package org.karez.cli.osgi;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * OSGi's versions, {@code major.minor.micro.qualifier}, and their ranges. An empty text is version 0, or any version.
 */
final class Versions {
    private static final String VERSION = "\\d{1,9}(?:\\.\\d{1,9}(?:\\.\\d{1,9}(?:\\.[\\w-]+)?)?)?";
    private static final Pattern INTERVAL =
            Pattern.compile("([\\[(])\\s*(" + VERSION + ")\\s*,\\s*(" + VERSION + ")\\s*([])])");

    private Versions() {}

    static boolean isVersion(String text) {
        return text.isEmpty() || text.matches(VERSION);
    }

    /** An interval such as {@code [1.2,2)}, or a minimum version. */
    static boolean isRange(String text) {
        return isVersion(text) || INTERVAL.matcher(text).matches();
    }

    /** False if either is malformed. */
    static boolean includes(String range, String version) {
        if (!isRange(range) || !isVersion(version)) {
            return false;
        }
        Matcher interval = INTERVAL.matcher(range);
        if (!interval.matches()) {
            return compare(version, range) >= 0;
        }
        int toLower = compare(version, interval.group(2));
        int toUpper = compare(version, interval.group(3));
        return (interval.group(1).equals("[") ? toLower >= 0 : toLower > 0)
                && (interval.group(4).equals("]") ? toUpper <= 0 : toUpper < 0);
    }

    /** Both must be well formed. */
    static int compare(String one, String other) {
        int byNumbers = Arrays.compare(numbers(one), numbers(other));
        return byNumbers != 0 ? byNumbers : qualifier(one).compareTo(qualifier(other));
    }

    private static int[] numbers(String version) {
        return Arrays.stream(((version.isEmpty() ? "0" : version) + ".0.0").split("\\."))
                .limit(3)
                .mapToInt(Integer::parseInt)
                .toArray();
    }

    private static String qualifier(String version) {
        String[] parts = version.split("\\.", -1);
        return parts.length > 3 ? parts[3] : "";
    }
}
