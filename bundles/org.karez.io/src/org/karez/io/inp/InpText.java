package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The text of an input file, in lines and sections. Lines are counted from zero. Immutable. */
final class InpText {
    /**
     * The lines under one heading.
     *
     * @param name as typed; null before the first heading
     * @param first the line after the heading
     */
    record Block(Section section, String name, int first, int end) {}

    final String text;
    final List<Block> blocks = new ArrayList<>();

    /** Where each line begins, and where the text ends. */
    private final int[] lineStart;

    InpText(String text, Dialect dialect) {
        this.text = text;
        lineStart = findLines(text);
        Section section = dialect.opening();
        String name = null;
        int first = 0;
        for (int line = 0; line < lineCount() && section != Section.END; line++) {
            String heading = heading(line, section);
            if (heading != null) {
                blocks.add(new Block(section, name, first, line));
                section = dialect.section(heading);
                name = heading;
                first = line + 1;
            }
        }
        blocks.add(new Block(section, name, first, lineCount()));
    }

    /** A line ends with LF, CR LF or CR. */
    private static int[] findLines(String text) {
        int[] starts = new int[text.length() / 32 + 2];
        int count = 1;
        int last = text.length() - 1;
        for (int i = 0; i <= last; i++) {
            char c = text.charAt(i);
            if (c == '\n' || i == last || (c == '\r' && text.charAt(i + 1) != '\n')) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * count);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    /** The name between the brackets that a line opens with, or null. */
    private String heading(int line, Section current) {
        int at = start(line);
        int end = end(line);
        while (at < end && LineWords.isBlank(text.charAt(at))) {
            at++;
        }
        if (at == end || text.charAt(at) != '[') {
            return null;
        }
        int close = at + 1;
        while (close < end && text.charAt(close) != ']' && text.charAt(close) != ';') {
            close++;
        }
        String name = LineWords.strip(text.substring(at + 1, close));
        // A line of the title may well begin with a bracket.
        boolean prose = current == Section.TITLE
                && Section.named(name) == Section.FOREIGN
                && !LineWords.strip(text.substring(Math.min(close + 1, end), end))
                        .isEmpty();
        return prose ? null : name;
    }

    int lineCount() {
        return lineStart.length - 1;
    }

    int start(int line) {
        return lineStart[line];
    }

    /** Where a line ends, before its line break. */
    int end(int line) {
        int end = lineStart[line + 1];
        while (end > lineStart[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    String line(int line) {
        return text.substring(start(line), end(line));
    }

    Section sectionOf(int line) {
        return blocks.stream()
                .filter(block -> line < block.end())
                .findFirst()
                .orElseThrow()
                .section();
    }

    /** How the first line ends. */
    String lineEnd() {
        String end = lineCount() == 0 ? "" : text.substring(end(0), start(1));
        return end.isEmpty() ? System.lineSeparator() : end;
    }
}
