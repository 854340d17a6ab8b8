package org.karez.simulation.query;

import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.karez.model.Network;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.text.Numbers;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.WritingSystems;
import org.karez.model.units.UnitNames;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** Reads the values that a variable is compared with. */
final class QueryValues {
    private static final java.util.regex.Pattern NUMBER =
            java.util.regex.Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?)([^\\d.].*)?");
    private static final java.util.regex.Pattern PART_OF_DATE =
            java.util.regex.Pattern.compile("(\\d{4})(?:-(0?[1-9]|1[0-2]))?");
    private static final int DIGITS = 12;

    /** Relative. Each change of units rounds to 12 digits, and a 150 mm pipe must still equal 150 mm afterwards. */
    private static final double CONVERSION_ERROR = 1e-10;

    /** The units that numbers have by default, by the places in the query where they could be written. */
    final SortedMap<Integer, String> impliedUnits = new TreeMap<>();

    private final Cursor cursor;
    private final Network network;

    QueryValues(Cursor cursor, Network network) {
        this.cursor = cursor;
        this.network = network;
    }

    /** The next value, as a function that says whether another is below it, equal to it or above it. */
    ToIntFunction<Object> read(ElementVariable variable) {
        Token token = cursor.operand("expected.value");
        return switch (variable.type()) {
            case NUMBER -> number(variable, token);
            case DATE -> date(token);
            case TEXT -> equalTo(token.text().toLowerCase(Locale.ROOT));
            case CHOICE -> equalTo(choice(variable, token).toLowerCase(Locale.ROOT));
            case YES_NO ->
                equalTo(AttributeTexts.yesOrNo(token.text())
                        .orElseThrow(
                                () -> cursor.refusal(token, QueryFault.NOT_A_CHOICE.error(variable.id(), "yes, no"))));
        };
    }

    private static ToIntFunction<Object> equalTo(Object wanted) {
        return value -> wanted.equals(value) ? 0 : 1;
    }

    private String choice(ElementVariable variable, Token token) {
        String typed = token.text();
        return typed.isEmpty()
                ? ""
                : variable.choices().stream()
                        .filter(choice -> choice.id().equalsIgnoreCase(typed)
                                || choice.label().equalsIgnoreCase(typed))
                        .findFirst()
                        .map(ElementVariable.Choice::id)
                        .orElseThrow(() -> cursor.refusal(
                                token,
                                QueryFault.NOT_A_CHOICE.error(
                                        variable.id(),
                                        variable.choices().stream()
                                                .limit(12)
                                                .map(ElementVariable.Choice::id)
                                                .collect(Collectors.joining(", ")))));
    }

    /** Results are kept in single precision, so a limit for one is too. */
    private ToIntFunction<Object> number(ElementVariable variable, Token token) {
        Matcher parts = NUMBER.matcher(WritingSystems.latin(token.text()));
        if (!parts.matches()) {
            throw cursor.refusal(token, QueryFault.NOT_A_NUMBER.error(variable.id()));
        }
        double number = Double.parseDouble(parts.group(1));
        if (number < 0 && variable.equals(Variables.FLOW)) {
            throw cursor.refusal(token, QueryFault.NEGATIVE_FLOW.error());
        }
        String own = variable.unit(network, null).replace("0.001 ft", "millifeet");
        Token after = cursor.peek(0);
        boolean apart = parts.group(2) == null
                && after.kind() == Token.Kind.WORD
                && (UnitNames.isKnown(after.text()) || after.is(own));
        String unit = apart ? cursor.take().text() : parts.group(2);
        if (unit != null) {
            number = Numbers.rounded(
                    number
                            * UnitNames.factor(unit, own)
                                    .orElseThrow(() -> cursor.refusal(
                                            apart ? after : token,
                                            QueryFault.OTHER_UNIT.error(
                                                    variable.id(), unit, own.isEmpty() ? "-" : own))),
                    DIGITS);
        } else if (UnitNames.isKnown(own) && variable.origin() != ElementVariable.Origin.ATTRIBUTE) {
            impliedUnits.put(token.end(), own);
        }
        double limit = variable.isResult() ? (float) number : number;
        double tolerance = !variable.isResult() && UnitNames.isKnown(own) ? CONVERSION_ERROR * Math.abs(limit) : 0;
        return value -> Math.abs((Double) value - limit) <= tolerance ? 0 : Double.compare((Double) value, limit);
    }

    /** A year, or a year and a month, is equal to each of its days. */
    private ToIntFunction<Object> date(Token token) {
        Matcher parts = PART_OF_DATE.matcher(WritingSystems.latin(token.text()));
        if (!parts.matches()) {
            LocalDate day = AttributeTexts.date(token.text())
                    .orElseThrow(() -> cursor.refusal(token, QueryFault.NOT_A_DATE.error()));
            return value -> ((LocalDate) value).compareTo(day);
        }
        LocalDate first = LocalDate.of(
                Integer.parseInt(parts.group(1)), parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2)), 1);
        LocalDate beyond = first.plusMonths(parts.group(2) == null ? 12 : 1);
        return value -> ((LocalDate) value).isBefore(first) ? -1 : ((LocalDate) value).isBefore(beyond) ? 0 : 1;
    }

    /** In seconds into the run. */
    long time() {
        Token token = cursor.operand("expected.time");
        OptionalLong named = RunCalendar.of(network).seconds(token.text());
        if (named.isPresent()) {
            return named.getAsLong();
        }
        String text = WritingSystems.latin(token.text());
        if (!text.matches("\\d{1,6}(\\.\\d+|(:[0-5]\\d){0,2})")) {
            throw cursor.refusal(token, QueryFault.NOT_A_TIME.error());
        }
        String[] fields = (text + ":0:0").split(":", -1);
        return Math.round(3600 * Double.parseDouble(fields[0]))
                + 60L * Integer.parseInt(fields[1])
                + Integer.parseInt(fields[2]);
    }

    /** Whether a text fits a pattern, in which * is any letters and ? is one. It never goes back more than one star. */
    static boolean fits(String text, String pattern) {
        int at = 0;
        int place = 0;
        int star = -1;
        int resume = 0;
        while (at < text.length()) {
            if (place < pattern.length() && pattern.charAt(place) == '*') {
                star = place++;
                resume = at;
            } else if (place < pattern.length()
                    && (pattern.charAt(place) == '?' || pattern.charAt(place) == text.charAt(at))) {
                place++;
                at++;
            } else if (star >= 0) {
                place = star + 1;
                at = ++resume;
            } else {
                return false;
            }
        }
        return pattern.substring(place).chars().allMatch(letter -> letter == '*');
    }
}
