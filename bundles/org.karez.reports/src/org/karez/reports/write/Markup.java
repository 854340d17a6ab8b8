package org.karez.reports.write;

/** Escapes a user's text, so that it cannot act as markup or as control codes. */
final class Markup {
    private Markup() {}

    /** A text with a blank for each control character, and for each character that XML cannot hold. */
    static String printable(String text) {
        return text.chars().allMatch(letter -> letter >= ' ' && letter < 0x7f)
                ? text
                : text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    /** A text escaped for HTML and XML, between tags or in quotes. */
    static String escaped(String text) {
        return printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | (rgb & 0xffffff)).substring(1);
    }
}
