package org.karez.model.text;

import java.text.Bidi;
import java.text.Normalizer;

/** What scripts other than the Latin need: their digits, their widths and their direction. */
public final class WritingSystems {
    private static final int FIRST_FROM_THE_RIGHT = 0x590;
    private static final char LEFT_TO_RIGHT_MARK = 0x200e;
    private static final char RIGHT_TO_LEFT_MARK = 0x200f;
    private static final char RIGHT_TO_LEFT_EMBEDDING = 0x202b;
    private static final char END_OF_EMBEDDING = 0x202c;

    private WritingSystems() {}

    /** With the digits and signs of other scripts turned into those of ASCII. */
    public static String latin(String text) {
        StringBuilder latin = new StringBuilder();
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            switch (c) {
                case '\u2212', '\u2013' -> latin.append('-');
                case '\u066b', '\u3002' -> latin.append('.');
                case '\u066c', '\u2019' -> latin.append(' ');
                default -> latin.append(Character.isDigit(c) ? Character.forDigit(Character.digit(c, 10), 10) : c);
            }
        }
        return latin.toString();
    }

    /** How many columns of a terminal a text takes. */
    public static int columns(String text) {
        return text.codePoints()
                .map(letter ->
                        Character.getType(letter) == Character.FORMAT ? 0 : letter >= 0x2e80 && letter < 0xff61 ? 2 : 1)
                .sum();
    }

    static boolean hasRightToLeft(String text) {
        // Bidi's tables take a while to load.
        return text.chars().anyMatch(letter -> letter >= FIRST_FROM_THE_RIGHT)
                && Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }

    /**
     * Marks a text that begins in Persian to be read from right to left as a whole, when drawn in a left-to-right
     * layout.
     */
    public static String directed(String text) {
        return hasRightToLeft(text) && !new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight()
                ? RIGHT_TO_LEFT_EMBEDDING + text + END_OF_EMBEDDING
                : text;
    }

    /** Keeps a number's minus sign in front of it in a right-to-left language. */
    public static String signed(String text) {
        return text.startsWith("-") && Languages.isRightToLeft() ? LEFT_TO_RIGHT_MARK + text : text;
    }

    /** Isolates a value in a right-to-left sentence, so that the neighbouring text does not take on its direction. */
    static String within(String value) {
        boolean latin = value.chars().anyMatch(letter -> letter < 0x80 && Character.isLetter(letter));
        return latin || value.startsWith("-") ? signed(value) + RIGHT_TO_LEFT_MARK : value;
    }
}
