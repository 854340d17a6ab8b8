package org.karez.customers;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitNames;
import org.karez.model.units.Units;

/** The units of billing records, such as m3/month, beside those of flow. A year has 365.25 days and 12 equal months. */
public final class ConsumptionUnits {
    /** Those that are offered. Any volume per any time is read. */
    public static final List<String> USUAL = List.of(
            "L/s",
            "L/d",
            "m3/h",
            "m3/d",
            "m3/month",
            "m3/quarter",
            "m3/year",
            "gpm",
            "gal/d",
            "gal/month",
            "kgal/month",
            "ccf/month",
            "gal/year");

    private static final double GALLON = 3.785411784;
    private static final double CUBIC_FOOT = 28.316846592;
    private static final double DAY = 86_400;
    private static final double YEAR = 365.25 * DAY;
    private static final Map<String, Double> LITRES = table(Map.of(
            "l litre litres liter liters",
            1.0,
            "m3 kl",
            1e3,
            "ml",
            1e6,
            "gal gallons usgal",
            GALLON,
            "kgal",
            1e3 * GALLON,
            "igal",
            4.54609,
            "ft3 cf",
            CUBIC_FOOT,
            "ccf hcf",
            100 * CUBIC_FOOT,
            "af a-f",
            43_560 * CUBIC_FOOT));
    private static final Map<String, Double> SECONDS = table(Map.of(
            "s sec",
            1.0,
            "min",
            60.0,
            "h hr hour",
            3600.0,
            "d day",
            DAY,
            "week",
            7 * DAY,
            "mo month",
            YEAR / 12,
            "quarter",
            YEAR / 4,
            "a y yr year",
            YEAR));
    private static final Map<String, String> SHORT_FORMS = Map.of(
            "lps", "l/s", "lpm", "l/min", "lpd", "l/d", "gpd", "gal/d", "gpm", "gal/min", "cfs", "ft3/s", "cms", "m3/s",
            "cmh", "m3/h", "cmd", "m3/d", "mld", "ml/d");

    private ConsumptionUnits() {}

    private static Map<String, Double> table(Map<String, Double> byNames) {
        Map<String, Double> table = new HashMap<>();
        byNames.forEach((names, size) -> Stream.of(names.split(" ", -1)).forEach(name -> table.put(name, size)));
        return Map.copyOf(table);
    }

    /** The model's flow units in one of a unit. A unit that is not known is a {@code ProblemException}. */
    public static double factor(String unit, Units units) {
        OptionalDouble from = litresPerSecond(unit);
        if (from.isEmpty()) {
            throw new ProblemException(
                    CustomerFault.UNKNOWN_UNIT.error(Names.shortened(unit), String.join(", ", USUAL)));
        }
        return from.getAsDouble() / litresPerSecond(units.symbol(Quantity.FLOW)).orElseThrow();
    }

    public static OptionalDouble litresPerSecond(String unit) {
        String plain = unit.toLowerCase(Locale.ROOT)
                .replace('\u00b3', '3')
                .replace(" per ", "/")
                .replaceAll("[\\s^]", "");
        String[] parts = SHORT_FORMS.getOrDefault(plain, plain).split("/", -1);
        return parts.length == 2 && LITRES.containsKey(parts[0]) && SECONDS.containsKey(parts[1])
                ? OptionalDouble.of(LITRES.get(parts[0]) / SECONDS.get(parts[1]))
                : UnitNames.factor(unit, "L/s");
    }

    /** The unit that a heading ends in, as in {@code Use (m3/month)} and {@code USE_M3_D}. */
    public static Optional<String> inHeading(String heading) {
        List<String> words =
                List.of(Normalizer.normalize(heading, Normalizer.Form.NFKC).split("[\\s_/()\\[\\]]+", 0)).stream()
                        .filter(word -> !word.equalsIgnoreCase("per"))
                        .toList();
        return Stream.of(2, 1)
                .filter(count -> count <= words.size())
                .map(count -> String.join("/", words.subList(words.size() - count, words.size())))
                .filter(unit -> litresPerSecond(unit).isPresent())
                .findFirst();
    }
}
