package org.karez.reports.write;

/** Keeps a user's text a text. */
final class Markup {
    private Markup() {}

    /** With a blank for each character that would steer a terminal, or that XML cannot hold. */
    static String printable(String text) {
        return text.chars().allMatch(letter -> letter >= ' ' && letter < 0x7f)
                ? text
                : text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ");
    }

    /** For HTML and XML, between tags or in quotes. */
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
