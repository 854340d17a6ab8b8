package org.karez.builder.recipe;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import org.karez.customers.ConsumptionUnits;
import org.karez.io.text.NumberStyle;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitNames;

/** Numbers as asset registers write them: DN50, 110mm, 1 1/2", or a date for a year. */
public final class Measures {
    private static final java.util.regex.Pattern MEASURE = java.util.regex.Pattern.compile(
            "(?iu)(dn|nb|nd|od|de|nps|[\u00f8\u03c6\u2300])?[\\s-]*(?:(?:(\\d{1,3})[\\s-])?(\\d{1,2})"
                    + "/([1-9]\\d?)|(-?\\d[\\d.,]*))\\s*(\\S{0,12})");
    private static final java.util.regex.Pattern YEAR =
            java.util.regex.Pattern.compile("(?<!\\d)(1[89]\\d\\d|20\\d\\d)(\\d{4})?(?!\\d)");

    private Measures() {}

    /** The factor between two units; empty if they do not measure the same thing. */
    public static OptionalDouble factor(String from, String to) {
        if (from.equals("W")) {
            return UnitNames.factor("kW", to).stream()
                    .map(perKilowatt -> perKilowatt / 1000)
                    .findFirst();
        }
        if (from.matches("(?i)m?l|gal")) {
            double cubicMetres = from.equalsIgnoreCase("gal") ? 0.003785411784 : from.length() == 2 ? 1000 : 0.001;
            return UnitNames.factor("m3", to).stream()
                    .map(perCubicMetre -> cubicMetres * perCubicMetre)
                    .findFirst();
        }
        OptionalDouble plain = UnitNames.factor(from, to);
        return plain.isPresent()
                ? plain
                : ConsumptionUnits.litresPerSecond(from).stream()
                        .flatMap(one ->
                                ConsumptionUnits.litresPerSecond(to).stream().map(other -> one / other))
                        .findFirst();
    }

    /** Whether a text is a nominal or an outside size. */
    public static boolean isNominal(String text) {
        Matcher parts = MEASURE.matcher(text);
        return parts.matches() && parts.group(1) != null;
    }

    /** The unit that a text states or implies, or empty. */
    static String unitIn(String text) {
        Matcher parts = MEASURE.matcher(text);
        return parts.matches() ? unitIn(parts) : "";
    }

    private static String unitIn(Matcher parts) {
        if (!parts.group(6).isEmpty()) {
            return parts.group(6).replaceAll("''|[\u201d\u2033]", "\"").replace("\"", "in");
        }
        return parts.group(3) != null || "nps".equalsIgnoreCase(parts.group(1))
                ? "in"
                : parts.group(1) == null ? "" : "mm";
    }

    /** A measure in a given unit, which is also that of a bare number. NaN if the text is none. */
    static double read(String text, String unit, NumberStyle numbers, int line) {
        double bare = numbers.read(text, line);
        Matcher parts = MEASURE.matcher(text);
        if (!Double.isNaN(bare) || !parts.matches()) {
            return bare;
        }
        double number = parts.group(5) != null
                ? numbers.read(parts.group(5), line)
                : (parts.group(2) == null ? 0 : Double.parseDouble(parts.group(2)))
                        + Double.parseDouble(parts.group(3)) / Double.parseDouble(parts.group(4));
        return Numbers.rounded(number * factor(unitIn(parts), unit).orElse(Double.NaN), 12);
    }

    /** The year of a year or a date. NaN for 1899 and 1900, which databases write for no date. */
    static double year(String text) {
        if (text.matches("-?\\d{11,13}")) {
            // Esri's services give milliseconds since 1970.
            return Instant.ofEpochMilli(Long.parseLong(text))
                    .atZone(ZoneOffset.UTC)
                    .getYear();
        }
        Matcher year = YEAR.matcher(text);
        return year.find() && !year.group(1).matches("1899|1900") ? Double.parseDouble(year.group(1)) : Double.NaN;
    }
}
