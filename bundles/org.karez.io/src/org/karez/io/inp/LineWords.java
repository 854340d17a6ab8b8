package org.karez.io.inp;

import java.util.Arrays;
import org.karez.io.text.Blanks;

/** The words of one line and its comment. One object serves line after line. */
final class LineWords {
    private String text = "";
    private int[] bounds = new int[32];
    private int count;
    private int commentStart;
    private int lineEnd;

    static LineWords of(String line) {
        LineWords words = new LineWords();
        words.scan(line, 0, line.length());
        return words;
    }

    /**
     * Whether a character is white space. That includes no-break spaces, and byte-order marks where files were joined.
     */
    static boolean isBlank(char c) {
        return Blanks.isBlank(c);
    }

    static String strip(String text) {
        return Blanks.strip(text);
    }

    /** A no-break space between two letters belongs to its word, unless the line has no other separator. */
    void scan(String source, int start, int end) {
        text = source;
        lineEnd = end;
        split(start, false);
        if (count == 1) {
            split(start, true);
        }
    }

    private void split(int start, boolean atAnyBlank) {
        count = 0;
        int at = start;
        while (at < lineEnd && text.charAt(at) != ';') {
            if (isBlank(text.charAt(at))) {
                at++;
                continue;
            }
            int end = endOfQuote(at);
            if (end < 0) {
                end = endOfWord(at, atAnyBlank);
            }
            if (2 * count == bounds.length) {
                bounds = Arrays.copyOf(bounds, 4 * count);
            }
            bounds[2 * count] = at;
            bounds[2 * count++ + 1] = end;
            at = end;
        }
        commentStart = at;
    }

    private int endOfWord(int start, boolean atAnyBlank) {
        int end = start + 1;
        for (; end < lineEnd; end++) {
            char c = text.charAt(end);
            if (c <= ' ' || c == ';' || (atAnyBlank && isBlank(c))) {
                break;
            }
        }
        while (isBlank(text.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Just past the closing quote, or -1 if no quoted word begins here. */
    private int endOfQuote(int start) {
        if (isQuote(text.charAt(start))) {
            for (int at = start + 1; at < lineEnd; at++) {
                if (isQuote(text.charAt(at)) && (text.charAt(start) != '"' || text.charAt(at) == '"')) {
                    return at + 1;
                }
            }
        }
        return -1;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\u201c' || c == '\u201d';
    }

    int count() {
        return count;
    }

    /** A word without its quotes; empty beyond the last. */
    String get(int i) {
        if (i >= count) {
            return "";
        }
        int quote = endOfQuote(start(i)) > 0 ? 1 : 0;
        return text.substring(start(i) + quote, end(i) - quote);
    }

    /** Where a word begins in the text, with its quote. */
    int start(int i) {
        return bounds[2 * i];
    }

    int end(int i) {
        return bounds[2 * i + 1];
    }

    /** Whether a word begins with a stem, in any case: how EPANET matches every keyword. */
    boolean matches(int i, String stem) {
        return i < count
                && end(i) - start(i) >= stem.length()
                && text.regionMatches(true, start(i), stem, 0, stem.length());
    }

    /** Everything from a word up to the comment, as one text. */
    String rest(int i) {
        return i >= count - 1 ? get(i) : text.substring(start(i), end(count - 1));
    }

    /** What follows the semicolon; null if that is nothing. */
    String comment() {
        String comment = commentStart + 1 < lineEnd ? strip(text.substring(commentStart + 1, lineEnd)) : "";
        return comment.isEmpty() ? null : comment;
    }
}
