package org.karez.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/**
 * Reads the numbers of one file, with decimal points or decimal commas. What {@code 1,300} means depends on the rest of
 * the file, so it is read as 1.3 and {@link #report} objects at the end if that is in doubt.
 */
public final class NumberStyle {
    private static final int MOST_DOUBTS = 100;

    /** A holder class, so that the patterns are compiled only for files with a comma in a number. */
    private static final class Patterns {
        static final Pattern COMMA_OR_THOUSAND = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
        static final Pattern COMMAS_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
        static final Pattern POINTS_GROUP = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    }

    private final String file;
    private final List<Location> doubtfulCommas = new ArrayList<>();
    private final List<Location> doubtfulPoints = new ArrayList<>();
    private Location firstComma;
    private Location firstGrouped;
    private int commas;
    private int points;
    private boolean pointsGroup;
    private boolean commasSuspected;

    public NumberStyle(String file) {
        this.file = file;
    }

    /** Whether a word is a number in either style. */
    public static boolean isNumber(String word) {
        return !Double.isNaN(new NumberStyle("").read(word, 0));
    }

    /** NaN if the word is no number. Lines count from 1. */
    public double read(String word, int line) {
        double value = Decimals.parse(word);
        if (Double.isNaN(value)) {
            return readUnusual(word, line);
        }
        int point = word.indexOf('.');
        if (point >= 0) {
            points++;
            boolean likeThousands =
                    point == word.length() - 4 && point <= 4 && Math.abs(value) >= 1 && Math.abs(value) < 1000;
            if (likeThousands && doubtfulPoints.size() < MOST_DOUBTS) {
                doubtfulPoints.add(new Location(file, line, word));
            }
        }
        return value;
    }

    private double readUnusual(String typed, int line) {
        String word = inAscii(typed);
        if (!word.equals(typed)) {
            return read(word, line);
        }
        Location place = new Location(file, line, word);
        double value = Decimals.parse(word.replace(',', '.'));
        if (!Double.isNaN(value)) {
            if (!Patterns.COMMA_OR_THOUSAND.matcher(word).matches()) {
                commas++;
                firstComma = firstComma == null ? place : firstComma;
            } else if (doubtfulCommas.size() < MOST_DOUBTS) {
                doubtfulCommas.add(place);
            }
            return value;
        }
        if (word.length() > 40) {
            return Double.NaN;
        }
        if (Patterns.COMMAS_GROUP.matcher(word).matches()) {
            value = Decimals.parse(word.replace(",", ""));
        } else if (Patterns.POINTS_GROUP.matcher(word).matches()) {
            pointsGroup = true;
            value = Decimals.parse(word.replace(".", "").replace(',', '.'));
        }
        firstGrouped = firstGrouped == null && !Double.isNaN(value) ? place : firstGrouped;
        return value;
    }

    /** Persian, Arabic and full-width digits and points, and typographic minus signs. */
    private static String inAscii(String word) {
        char[] letters = word.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            char c = letters[i];
            if (Character.isDigit(c)) {
                letters[i] = Character.forDigit(Character.digit(c, 10), 10);
            } else if (c == '\u2212' || c == '\u2013' || c == '\uff0d') {
                letters[i] = '-';
            } else if (c == '\u066b' || c == '\uff0e') {
                letters[i] = '.';
            }
        }
        return new String(letters);
    }

    /** Notes that the file's separator is that of spreadsheets with decimal commas, in which 1.320 may mean 1320. */
    public void suspectCommas() {
        commasSuspected = true;
    }

    /** Whether most numbers so far have a decimal comma. */
    public boolean prefersCommas() {
        return commas > points;
    }

    /** Warns of what was guessed, and reports an error for numbers that are ambiguous or inconsistent. */
    public void report(Consumer<Problem> problems) {
        if (firstComma != null) {
            problems.accept(TextFault.DECIMAL_COMMA.warning(firstComma.token()).at(firstComma));
        }
        if (firstGrouped != null) {
            problems.accept(
                    TextFault.GROUPED_DIGITS.warning(firstGrouped.token()).at(firstGrouped));
        }
        if (points > 0 || commas == 0) {
            doubtfulCommas.forEach(place -> problems.accept(ambiguous(place, ",")));
        }
        if (prefersCommas() || pointsGroup || ((commas > 0 || commasSuspected) && points == doubtfulPoints.size())) {
            doubtfulPoints.forEach(place -> problems.accept(ambiguous(place, ".")));
        }
    }

    private static Problem ambiguous(Location place, String mark) {
        String word = place.token();
        return TextFault.AMBIGUOUS_NUMBER
                .error(word, word.replace(mark, ""), word.replace(mark, ".") + "0")
                .at(place);
    }
}
