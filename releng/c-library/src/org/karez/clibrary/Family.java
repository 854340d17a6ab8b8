package org.karez.clibrary;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One of the two families of entry points, and how it writes a function in C. */
enum Family {
    PROJECTS("EN_", "double", "epanet2_2.h"),
    SINGLE("EN", "float", "epanet2.h");

    private static final int WIDTH = 120;
    private static final Map<String, Integer> TEXT_BYTES = Map.of("id", 31, "line", 79, "message", 255);

    final String header;
    private final String prefix;
    private final String real;

    Family(String prefix, String real, String header) {
        this.prefix = prefix;
        this.real = real;
        this.header = header;
    }

    String declaration(Function function) {
        return "\n/* " + function.purpose() + " */\n" + signature(function) + ";\n";
    }

    private String signature(Function function) {
        List<String> parameters = new ArrayList<>(this == PROJECTS ? List.of("EN_Project project") : List.of());
        for (Function.Value input : function.inputs()) {
            boolean pointer = function.updates(input) || input.type().endsWith("[]");
            parameters.add(
                    List.of("text", "file").contains(input.type())
                            ? "const char *" + input.name()
                            : cType(input) + (pointer ? " *" : " ") + input.name());
        }
        function.outputs().stream()
                .filter(output -> !output.type().equals("warning") && !function.updates(output))
                .forEach(output -> parameters.add(cType(output) + " *" + output.name()));
        StringBuilder text = new StringBuilder("EN_EXPORT int EN_CALL " + prefix + function.cName() + "(");
        for (int i = 0; i < parameters.size(); i++) {
            boolean fits =
                    text.length() - text.lastIndexOf("\n") + parameters.get(i).length() + 4 < WIDTH;
            text.append(i == 0 ? "" : fits ? ", " : ",\n        ").append(parameters.get(i));
        }
        return text + (parameters.isEmpty() ? "void)" : ")");
    }

    private String cType(Function.Value value) {
        String type = value.type().replace("[]", "");
        return TEXT_BYTES.containsKey(type)
                ? "char"
                : switch (type) {
                    case "real", "cached" -> real;
                    case "count" -> "int";
                    default -> type;
                };
    }

    String definition(Function function) {
        List<String> lines =
                new ArrayList<>(this == SINGLE ? List.of("EN_Project project = karez_default_project();") : List.of());
        if (function.outputs().stream().anyMatch(output -> output.type().equals("cached"))) {
            lines.add("return karez_cached_%s(project, %d, index, property, value);"
                    .formatted(real, function.topic().equals("nodes") ? 0 : 1));
        } else {
            lines.add("static Function function = {\"%s\", %d, %d, %d, 0};"
                    .formatted(
                            function.javaName(),
                            function.onlyReads() ? 1 : 0,
                            function.usesFiles() ? 1 : 0,
                            function.solves() ? 1 : 0));
            lines.add("int code = karez_begin(project, &function);");
            lines.add("if (code) return code;");
            function.inputs().stream()
                    .filter(input -> !input.type().equals("count"))
                    .forEach(input -> lines.add(put(function, input)));
            lines.add("karez_invoke(project, &function);");
            function.outputs()
                    .forEach(output ->
                            lines.add((function.updates(output) ? "if (!project->code) " : "") + take(output)));
            lines.add("return karez_end(project);");
        }
        return "\n" + signature(function) + " {\n    " + String.join("\n    ", lines) + "\n}\n";
    }

    private String put(Function function, Function.Value input) {
        if (input.type().endsWith("[]")) {
            return "karez_put_%ss(project, %s, count);".formatted(cType(input), input.name());
        }
        String kind = switch (input.type()) {
            case "text", "file" -> "text";
            case "real", "double" -> "double";
            default -> "long";
        };
        return "karez_put_%s(project, %s%s);".formatted(kind, function.updates(input) ? "*" : "", input.name());
    }

    private String take(Function.Value output) {
        if (TEXT_BYTES.containsKey(output.type())) {
            return "karez_take_text(project, %s, %d);".formatted(output.name(), TEXT_BYTES.get(output.type()));
        }
        return output.type().equals("warning")
                ? "karez_take_warning(project);"
                : "karez_take_%s%s(project, %s);"
                        .formatted(cType(output), output.type().endsWith("[]") ? "s" : "", output.name());
    }
}
