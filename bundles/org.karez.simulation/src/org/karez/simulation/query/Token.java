package org.karez.simulation.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One word, text or sign of a query, with its place there. The text is without any quotes or brackets around it. */
record Token(Kind kind, String text, int start, int end) {
    enum Kind {
        WORD,
        /** In square brackets. */
        NAME,
        /** In quotation marks. */
        TEXT,
        SIGN,
        /** A name or a text that lacks its closing mark. */
        UNCLOSED,
        END
    }

    private static final String OPENING = "\"'[\u201c\u2018\u00ab";
    private static final String CLOSING = "\"']\u201d\u2019\u00bb";
    private static final String SIGNS = "(),=<>!\uff08\uff09\uff0c\u060c\u2264\u2265\u2260";
    private static final Map<String, String> SYNONYMS = Map.of(
            "\uff08", "(", "\uff09", ")", "\uff0c", ",", "\u060c", ",", "\u2264", "<=", "\u2265", ">=", "\u2260", "!=",
            "<>", "!=", "==", "=");

    /** Whether it is a keyword or a sign, whatever its capitals. */
    boolean is(String word) {
        return (kind == Kind.WORD || kind == Kind.SIGN) && text.equalsIgnoreCase(word);
    }

    /** Any text can be split. The last token is the end. */
    static List<Token> split(String query) {
        List<Token> tokens = new ArrayList<>();
        for (int at = 0; at < query.length(); ) {
            char first = query.charAt(at);
            if (isBlank(first)) {
                at++;
            } else {
                tokens.add(
                        OPENING.indexOf(first) >= 0
                                ? enclosed(query, at)
                                : SIGNS.indexOf(first) >= 0 ? sign(query, at) : word(query, at));
                at = tokens.getLast().end();
            }
        }
        tokens.add(new Token(Kind.END, "", query.length(), query.length()));
        return tokens;
    }

    private static boolean isBlank(char letter) {
        return Character.isWhitespace(letter) || Character.isSpaceChar(letter);
    }

    /** A closing mark stands for itself if it is doubled. */
    private static Token enclosed(String query, int start) {
        char closing = CLOSING.charAt(OPENING.indexOf(query.charAt(start)));
        StringBuilder text = new StringBuilder();
        int at = start + 1;
        while (at < query.length()) {
            char letter = query.charAt(at++);
            if (letter == closing && (at == query.length() || query.charAt(at) != closing)) {
                return new Token(closing == ']' ? Kind.NAME : Kind.TEXT, text.toString(), start, at);
            }
            at += letter == closing ? 1 : 0;
            text.append(letter);
        }
        return new Token(Kind.UNCLOSED, text.toString(), start, at);
    }

    private static Token sign(String query, int start) {
        boolean pair = Stream.of("<=", ">=", "<>", "!=", "==").anyMatch(sign -> query.startsWith(sign, start));
        String text = query.substring(start, start + (pair ? 2 : 1));
        return new Token(Kind.SIGN, SYNONYMS.getOrDefault(text, text), start, start + text.length());
    }

    private static Token word(String query, int start) {
        int end = start;
        while (end < query.length()
                && !isBlank(query.charAt(end))
                && SIGNS.indexOf(query.charAt(end)) < 0
                && query.charAt(end) != '"') {
            end++;
        }
        return new Token(Kind.WORD, query.substring(start, end), start, end);
    }
}
