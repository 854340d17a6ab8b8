package org.karez.io.project;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of an input file that is put together from typed values. */
final class NetText {
    private final Map<String, StringBuilder> sections = new LinkedHashMap<>();

    /** Empty words at the end are left out, and those before a value are written as an asterisk. */
    void row(String section, String comment, String... words) {
        int count = words.length;
        while (count > 0 && words[count - 1].isBlank()) {
            count--;
        }
        String line = Stream.of(words).limit(count).map(NetText::word).collect(Collectors.joining(" "));
        line(section, comment.isBlank() ? line : line + " ;" + comment);
    }

    /** Adds a row whose last word is its value, unless that value is empty. */
    void given(String section, String... words) {
        if (!words[words.length - 1].isBlank()) {
            row(section, "", words);
        }
    }

    void line(String section, String line) {
        String flat = line.replaceAll("[\\r\\n]+", " ");
        sections.computeIfAbsent(section, none -> new StringBuilder())
                .append(flat.strip().startsWith("[") ? ";" : "")
                .append(flat)
                .append('\n');
    }

    private static String word(String typed) {
        String word = typed.strip();
        return word.isEmpty() ? "*" : word.matches("(?s)\\[.*|.*[\\s;].*") ? '"' + word.replace('"', '\'') + '"' : word;
    }

    @Override
    public String toString() {
        return sections.entrySet().stream()
                .map(section -> "[" + section.getKey() + "]\n" + section.getValue())
                .collect(Collectors.joining());
    }
}
