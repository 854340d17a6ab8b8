package org.karez.io.text;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.karez.model.text.Numbers;

/**
 * A test of a field's value, as typed: a comparison such as {@code < 200} or {@code <> open}, a range such as {@code
 * 100..200}, a number to equal, or a text to contain.
 */
public final class ValueFilter {
    private static final Pattern COMPARISON = Pattern.compile("(<=|>=|<>|!=|<|>|=)?\\s*(.*)", Pattern.DOTALL);

    private ValueFilter() {}

    /** An empty text lets all pass. Throws a {@code ProblemException}. */
    public static Predicate<Object> parse(String label, boolean numeric, String typed) {
        Matcher parts = COMPARISON.matcher(Blanks.strip(typed));
        if (!parts.matches() || (parts.group(2).isEmpty() && (parts.group(1) == null || numeric))) {
            return value -> true;
        }
        String relation = Objects.toString(parts.group(1), "");
        String operand = parts.group(2);
        return numeric ? ofNumbers(label, relation, operand) : ofTexts(relation, operand);
    }

    private static Predicate<Object> ofNumbers(String label, String relation, String operand) {
        String[] ends = operand.split("\\.\\.", 2);
        double low = TypedNumbers.parse(label, ends[0]);
        if (ends.length == 2 && relation.isEmpty()) {
            double high = TypedNumbers.parse(label, ends[1]);
            return value -> value instanceof Double number && number >= low && number <= high;
        }
        IntPredicate holds = relation(relation);
        double limit = TypedNumbers.parse(label, operand);
        return value -> value instanceof Double number && holds.test(Double.compare(number + 0.0, limit + 0.0));
    }

    private static Predicate<Object> ofTexts(String relation, String operand) {
        IntPredicate holds = relation(relation);
        return relation.isEmpty()
                ? containing(operand)
                : value -> holds.test(NaturalOrder.compare(textOf(value), operand));
    }

    /** A test for containing a text, ignoring case. */
    public static Predicate<Object> containing(String part) {
        String wanted = part.toLowerCase(Locale.ROOT);
        return value -> textOf(value).toLowerCase(Locale.ROOT).contains(wanted);
    }

    private static String textOf(Object value) {
        return value instanceof Double number ? Numbers.plain(number) : Objects.toString(value, "");
    }

    private static IntPredicate relation(String sign) {
        return switch (sign) {
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            case ">=" -> order -> order >= 0;
            case "<>", "!=" -> order -> order != 0;
            default -> order -> order == 0;
        };
    }
}
