package org.karez.io.inp;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Formats lines as text: from scratch, or by changing as little as possible of an existing line. */
record LineFormatter(boolean decimalCommas) {
    private static final int NAME_WIDTH = 16;
    private static final int VALUE_WIDTH = 12;
    private static final int KEYWORD_WIDTH = 22;

    String fresh(Section section, Line line) {
        List<OutputWord> words = line.words();
        if (words.isEmpty()) {
            return ";" + Objects.requireNonNullElse(line.comment(), "");
        }
        boolean prose = section == Section.TITLE || section == Section.CONTROLS || section == Section.RULES;
        StringBuilder text = new StringBuilder(prose ? "" : " ");
        int column = text.length();
        for (int i = 0; i < words.size(); i++) {
            text.append(" ".repeat(Math.max(column - text.length(), i == 0 ? 0 : 1)))
                    .append(type(words.get(i)));
            if (section.isTable()) {
                column += 1 + (words.get(i) instanceof OutputWord.Name ? NAME_WIDTH : VALUE_WIDTH);
            } else if (!prose
                    && i == words.size() - 2
                    && words.size() <= 3
                    && words.get(i) instanceof OutputWord.Keyword) {
                column = KEYWORD_WIDTH;
            }
        }
        return line.comment() == null
                ? text.toString()
                : text.append(" ;").append(line.comment()).toString();
    }

    /** A new line of a table, in the columns of a neighbour. */
    String like(String neighbour, Section section, Line line) {
        LineWords model = LineWords.of(neighbour);
        if (!section.isTable()
                || model.count() == 0
                || line.words().isEmpty()
                || line.words().contains(new OutputWord.Unknown())) {
            return fresh(section, line);
        }
        return rewrite(neighbour.substring(0, model.end(model.count() - 1)), null, line);
    }

    /** Changes the words that differ between two states of a line. Where it is laid out otherwise, it is rewritten. */
    String patch(String typed, Line before, Line after) {
        LineWords words = LineWords.of(typed);
        int last = -1;
        for (int i = 0; i < Math.max(before.words().size(), after.words().size()); i++) {
            OutputWord old = wordOf(before, i);
            if (!Objects.equals(old, wordOf(after, i))) {
                last = i;
                if (i < words.count() && (old == null || !says(words, i, old))) {
                    return rewrite(typed, before, after);
                }
            }
        }
        if (last >= words.count()) {
            // Missing words are appended after the last typed one, so that word must be the one expected there.
            OutputWord end = wordOf(before, words.count() - 1);
            if (end == null || !says(words, words.count() - 1, end)) {
                return rewrite(typed, before, after);
            }
        }
        int count = last >= after.words().size() ? after.words().size() : Math.max(words.count(), last + 1);
        return retype(
                typed,
                count,
                i -> i < words.count() && Objects.equals(wordOf(before, i), wordOf(after, i)),
                before,
                after);
    }

    /**
     * Rewrites all words of a line, in its existing columns. Its comment is kept unless it is known to have changed.
     */
    String rewrite(String typed, Line before, Line after) {
        LineWords words = LineWords.of(typed);
        return retype(
                typed,
                after.words().size(),
                i -> i < words.count() && says(words, i, after.words().get(i)),
                before,
                after);
    }

    private String retype(String typed, int count, IntPredicate keeps, Line before, Line after) {
        LineWords words = LineWords.of(typed);
        if (after.words().isEmpty() || after.words().getFirst() instanceof OutputWord.Prose || words.count() == 0) {
            return fresh(Section.TITLE, after);
        }
        StringBuilder text = new StringBuilder(typed.substring(0, words.start(0)));
        String separator = typed.indexOf('\t', words.end(0)) >= 0 ? "\t" : "  ";
        int excess = 0;
        for (int i = 0; i < count; i++) {
            boolean present = i < words.count();
            String old = present ? typed.substring(words.start(i), words.end(i)) : "";
            String gap = i == 0 ? "" : present ? typed.substring(words.end(i - 1), words.start(i)) : separator;
            String word = keeps.test(i) ? old : inCaseOf(old, after.words().get(i));
            text.append(adjusted(gap, excess)).append(word);
            excess = present ? word.length() - old.length() : 0;
        }
        String rest = adjusted(typed.substring(words.end(words.count() - 1)), excess);
        if (!Objects.equals(before == null ? null : before.comment(), after.comment())) {
            int mark = rest.indexOf(';');
            rest = after.comment() == null
                    ? rest.substring(0, mark + 1)
                    : (mark < 0 ? " ;" : rest.substring(0, mark + 1)) + after.comment();
        }
        return text.append(rest).toString();
    }

    /**
     * Shrinks or grows the padding after a word by as much as the word has grown or shrunk, to keep columns aligned.
     */
    private static String adjusted(String gap, int excess) {
        int spaces = 0;
        while (spaces < gap.length() && gap.charAt(spaces) == ' ') {
            spaces++;
        }
        return spaces < 2 ? gap : " ".repeat(Math.max(spaces - excess, 1)) + gap.substring(spaces);
    }

    private String inCaseOf(String old, OutputWord word) {
        String typed = type(word);
        boolean small = word instanceof OutputWord.Keyword && typed.matches("[A-Z]{4,}") && old.matches("[A-Z][a-z]+");
        return small ? typed.charAt(0) + typed.substring(1).toLowerCase(Locale.ROOT) : typed;
    }

    private static boolean says(LineWords words, int i, OutputWord word) {
        return word.isSameAs(words.get(i)) && (!(word instanceof OutputWord.Time) || i == words.count() - 1);
    }

    private static OutputWord wordOf(Line line, int i) {
        return i >= 0 && i < line.words().size() ? line.words().get(i) : null;
    }

    /** Formats a word. Three digits after a decimal comma could be read as thousands, so a zero is added. */
    private String type(OutputWord word) {
        String typed = word.typed();
        if (!decimalCommas || !(word instanceof OutputWord.Figure || word instanceof OutputWord.Time)) {
            return typed;
        }
        return typed.replace('.', ',') + (typed.matches("-?\\d+\\.\\d{3}") ? "0" : "");
    }
}
