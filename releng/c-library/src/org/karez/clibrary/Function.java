package org.karez.clibrary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of the table of functions. */
record Function(String topic, String method, List<Value> inputs, List<Value> outputs, String purpose) {
    /** A parameter or a result, with its type as the table has it. */
    record Value(String type, String name) {}

    private static final Pattern LINE = Pattern.compile("(\\w+)\\((.*)\\)(?: -> (.*))? \\| (.+)");

    static List<Function> read(Path table) throws IOException {
        List<Function> functions = new ArrayList<>();
        String topic = "";
        for (String line : Files.readAllLines(table)) {
            Matcher parts = LINE.matcher(line);
            if (line.startsWith("[")) {
                topic = line.substring(1, line.length() - 1);
            } else if (parts.matches()) {
                functions.add(new Function(
                        topic, parts.group(1), values(parts.group(2)), values(parts.group(3)), parts.group(4)));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw new IOException(table + " has a line that is no function: " + line);
            }
        }
        return functions;
    }

    private static List<Value> values(String list) {
        return list == null || list.isEmpty()
                ? List.of()
                : Stream.of(list.split(", "))
                        .map(each -> each.split(" "))
                        .map(words -> new Value(words[0], words[words.length - 1]))
                        .toList();
    }

    /** Without its prefix. */
    String cName() {
        String stem = method.replaceFirst("[A-Z]+$", "");
        return stem.toLowerCase(Locale.ROOT) + method.substring(stem.length());
    }

    /** As the bridge resolves it. */
    String javaName() {
        return topic + "." + method + ":"
                + inputs.stream()
                        .map(input -> input.type().endsWith("[]")
                                ? "a"
                                : switch (input.type()) {
                                    case "count" -> "";
                                    case "real" -> "d";
                                    default -> input.type().substring(0, 1);
                                })
                        .collect(Collectors.joining());
    }

    boolean onlyReads() {
        return method.startsWith("get");
    }

    boolean solves() {
        return topic.equals("hydraulics") || topic.equals("quality");
    }

    /** Those that may use a file that the model names count too. */
    boolean usesFiles() {
        return inputs.stream().anyMatch(input -> input.type().equals("file"))
                || List.of("report", "solveH", "initH").contains(method);
    }

    /** Whether an input is replaced by an output. */
    boolean updates(Value value) {
        return inputs.contains(value) && outputs.contains(value);
    }
}
