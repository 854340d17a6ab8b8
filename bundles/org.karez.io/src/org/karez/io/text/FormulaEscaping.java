package org.karez.io.text;

/** Keeps a spreadsheet from taking a text for a formula. */
public final class FormulaEscaping {
    private FormulaEscaping() {}

    /** With an apostrophe before a text that begins as a formula does, after any apostrophes of its own. */
    public static String defused(String text) {
        return isFormula(text) ? "'" + text : text;
    }

    /** Undoes {@link #defused}. */
    public static String restored(String text) {
        return text.startsWith("'") && isFormula(text) ? text.substring(1) : text;
    }

    private static boolean isFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@\t\r".indexOf(text.charAt(first)) >= 0;
    }
}
