package org.karez.io.text;

/** White space, including the no-break and zero-width kinds that come with text from spreadsheets and web pages. */
public final class Blanks {
    private Blanks() {}

    public static boolean isBlank(char c) {
        return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }

    /** A text without the blanks at its ends. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
