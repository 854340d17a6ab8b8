package org.karez.model.attribute;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.text.WritingSystems;

/** Turns what people type into the text that is stored for an attribute, and that into a value of its type. */
public final class AttributeTexts {
    public static final int LONGEST = 2000;

    private static final Texts TEXTS = new Texts(AttributeTexts.class);
    private static final java.util.regex.Pattern YEAR_FIRST =
            java.util.regex.Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)(?:[T ]00:00(?::00(?:\\.0+)?)?Z?)?");
    private static final java.util.regex.Pattern NUMBER =
            java.util.regex.Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private AttributeTexts() {}

    /**
     * A {@code String}, a {@code Double}, a {@code LocalDate} or a {@code Boolean}; null if the text is not of the
     * type.
     */
    public static Object value(AttributeType type, String stored) {
        try {
            return switch (type) {
                case TEXT, CHOICE -> stored;
                case NUMBER -> Double.isFinite(Double.parseDouble(stored)) ? Double.valueOf(stored) : null;
                case DATE -> LocalDate.parse(stored);
                case YES_NO -> stored.equals("true") ? Boolean.TRUE : stored.equals("false") ? Boolean.FALSE : null;
            };
        } catch (NumberFormatException | DateTimeException e) {
            return null;
        }
    }

    /** The text to store; null for a blank. A number must have a decimal point. Throws a {@code ProblemException}. */
    public static String stored(AttributeDefinition attribute, String typed) {
        String text = typed.replaceAll("\\p{Cc}+", " ").strip();
        if (text.isEmpty()) {
            return null;
        }
        if (text.length() > LONGEST) {
            throw refusal(AttributeFault.TOO_LONG, attribute, text, LONGEST);
        }
        return switch (attribute.getType()) {
            case TEXT -> text;
            case NUMBER -> number(text).orElseThrow(() -> refusal(AttributeFault.NOT_A_NUMBER, attribute, text, ""));
            case DATE ->
                date(text)
                        .orElseThrow(() -> refusal(AttributeFault.NOT_A_DATE, attribute, text, ""))
                        .toString();
            case YES_NO ->
                yesOrNo(text)
                        .orElseThrow(() -> refusal(AttributeFault.NOT_YES_OR_NO, attribute, text, ""))
                        .toString();
            case CHOICE ->
                attribute.getChoices().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> refusal(
                                AttributeFault.NOT_A_CHOICE, attribute, text, Names.listed(attribute.getChoices())));
        };
    }

    private static ProblemException refusal(
            AttributeFault fault, AttributeDefinition attribute, String text, Object detail) {
        return new ProblemException(fault.error(attribute.getName(), Names.shortened(text), detail));
    }

    private static Optional<String> number(String text) {
        return Optional.of(WritingSystems.latin(text))
                .filter(NUMBER.asMatchPredicate())
                .map(Double::valueOf)
                .filter(Double::isFinite)
                .map(Numbers::plain);
    }

    /** Only with the year first, as the other orders are ambiguous. */
    public static Optional<LocalDate> date(String text) {
        Matcher parts = YEAR_FIRST.matcher(WritingSystems.latin(text));
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.of(
                            Integer.parseInt(parts.group(1)),
                            Integer.parseInt(parts.group(2)),
                            Integer.parseInt(parts.group(3))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public static Optional<Boolean> yesOrNo(String text) {
        return Stream.of(true, false)
                .filter(answer -> Stream.concat(
                                Stream.of(label(answer)),
                                answer
                                        ? Stream.of("true", "yes", "y", "t", "1")
                                        : Stream.of("false", "no", "n", "f", "0"))
                        .anyMatch(text::equalsIgnoreCase))
                .findFirst();
    }

    public static String label(boolean answer) {
        return TEXTS.get(answer ? "yes" : "no");
    }

    /**
     * The narrowest type that holds some texts without loss. Digits that begin with a zero, or are too many for a
     * number, are a code and so a text.
     */
    public static AttributeType typeOf(Collection<String> texts) {
        if (texts.isEmpty()) {
            return AttributeType.TEXT;
        }
        if (texts.stream()
                .allMatch(
                        text -> number(text).isPresent() && !text.matches("\\+.*|-?0\\d.*|-?\\d{16,}|\\d+[eE]\\d+"))) {
            return AttributeType.NUMBER;
        }
        if (texts.stream().allMatch(text -> date(text).isPresent())) {
            return AttributeType.DATE;
        }
        return texts.stream().allMatch(text -> text.matches("(?i)true|false|yes|no"))
                ? AttributeType.YES_NO
                : AttributeType.TEXT;
    }
}
