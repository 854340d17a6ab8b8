package org.karez.io.inp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Changes to the lines of a text. All that is not changed stays as it is, line ends included. */
final class TextEdits {
    private final InpText text;
    private final String lineEnd;
    private final Map<Integer, List<String>> replaced = new HashMap<>();
    private final Map<Integer, List<String>> above = new HashMap<>();
    private final Map<Integer, List<String>> below = new HashMap<>();
    private final Map<Section, List<String>> appended = new EnumMap<>(Section.class);
    private final Map<Section, Integer> ends = new EnumMap<>(Section.class);

    TextEdits(InpText text) {
        this.text = text;
        lineEnd = text.lineEnd();
        for (InpText.Block block : text.blocks) {
            ends.put(block.section(), lastLine(block));
        }
    }

    /** A block's last line of data or, if it has none, the last line of its heading and the comments under that. */
    private int lastLine(InpText.Block block) {
        for (int line = block.end() - 1; line >= block.first(); line--) {
            if (LineWords.of(text.line(line)).count() > 0) {
                return line;
            }
        }
        int line = block.first();
        while (line < block.end() && text.line(line).contains(";")) {
            line++;
        }
        return line - 1;
    }

    void replace(int line, String content) {
        replaced.put(line, List.of(content));
    }

    void remove(int line) {
        replaced.put(line, List.of());
    }

    void addAbove(int line, String content) {
        above.computeIfAbsent(line, none -> new ArrayList<>()).add(content);
    }

    void addBelow(int line, String content) {
        below.computeIfAbsent(line, none -> new ArrayList<>()).add(content);
    }

    /** Adds a line at the end of a section, which is made if there is none. */
    void append(Section section, String content) {
        appended.computeIfAbsent(section, none -> new ArrayList<>()).add(content);
    }

    /** The line that an appended one follows, if that is data; else empty. */
    String lastOf(Section section) {
        String line = ends.containsKey(section) ? text.line(ends.get(section)) : "";
        return LineWords.strip(line).startsWith("[") ? "" : line;
    }

    /** To be called once. */
    String apply() {
        appended.forEach((section, lines) -> {
            if (ends.containsKey(section)) {
                lines.forEach(line -> addBelow(ends.get(section), line));
            }
        });
        appended.forEach((section, lines) -> {
            if (!ends.containsKey(section)) {
                addSection(section, lines);
            }
        });
        StringBuilder result = new StringBuilder(text.text.length() + 1024);
        for (int line = 0; line <= text.lineCount(); line++) {
            above.getOrDefault(line, List.of()).forEach(content -> addLine(result, content));
            if (replaced.containsKey(line)) {
                String end = text.text.substring(text.end(line), text.start(line + 1));
                replaced.get(line).forEach(content -> result.append(content).append(end));
            } else if (line < text.lineCount()) {
                result.append(text.text, text.start(line), text.start(line + 1));
            }
            below.getOrDefault(line, List.of()).forEach(content -> addLine(result, content));
        }
        return result.toString();
    }

    /** Adds a section after the last one that EPANET must read before it. */
    private void addSection(Section section, List<String> lines) {
        int at = text.blocks.getFirst().end();
        for (InpText.Block block : text.blocks) {
            at = block.section().compareTo(section) < 0 ? block.end() : at;
        }
        // An end-of-file mark and its padding stay last.
        while (at > 0 && text.line(at - 1).matches("[\\x00\\x1a]+")) {
            at--;
        }
        addAbove(at, section.heading());
        for (String line : lines) {
            addAbove(at, line);
        }
        addAbove(at, "");
    }

    private void addLine(StringBuilder result, String content) {
        if (!result.isEmpty() && "\r\n".indexOf(result.charAt(result.length() - 1)) < 0) {
            result.append(lineEnd);
        }
        result.append(content).append(lineEnd);
    }
}
