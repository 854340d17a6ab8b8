package org.karez.cli.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Evaluates one of OSGi's filters, such as {@code (&(osgi.ee=JavaSE)(version>=21))}, on a capability's attributes. */
final class OsgiFilter {
    private static final Pattern COMPARISON = Pattern.compile("\\(\\s*([^=<>~()]+?)\\s*([<>~]?=)([^()]*)\\)");

    private OsgiFilter() {}

    /** An empty filter matches everything, and a malformed one nothing. An attribute's key may end with its type. */
    static boolean matches(String filter, Map<String, String> attributes) {
        String text = filter.strip();
        Matcher comparison = COMPARISON.matcher(text);
        if (comparison.matches()) {
            return attributes.entrySet().stream()
                    .filter(attribute -> attribute.getKey().split(":", 2)[0].equals(comparison.group(1)))
                    .anyMatch(attribute -> compare(attribute, comparison.group(2), comparison.group(3)));
        }
        if (!text.matches("(?s)\\(\\s*[&|!].*\\)")) {
            return text.isEmpty();
        }
        String inner = text.substring(1, text.length() - 1).strip();
        Stream<String> operands = operands(inner.substring(1)).stream();
        return switch (inner.charAt(0)) {
            case '&' -> operands.allMatch(operand -> matches(operand, attributes));
            case '|' -> operands.anyMatch(operand -> matches(operand, attributes));
            default -> operands.noneMatch(operand -> matches(operand, attributes));
        };
    }

    private static List<String> operands(String text) {
        List<String> operands = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '(') {
                depth++;
            } else if (text.charAt(i) == ')' && --depth == 0) {
                operands.add(text.substring(start, i + 1));
                start = i + 1;
            }
        }
        return operands;
    }

    private static boolean compare(Map.Entry<String, String> attribute, String operator, String wanted) {
        boolean ordered =
                attribute.getKey().matches(".*:.*(Version|Long|Double).*") && Versions.isVersion(wanted.strip());
        String wildcards =
                Stream.of(wanted.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*"));
        return Stream.of(attribute.getValue().split(",")).map(String::strip).anyMatch(value -> {
            int order = ordered && Versions.isVersion(value)
                    ? Versions.compare(value, wanted.strip())
                    : value.compareTo(wanted);
            return switch (operator) {
                case ">=" -> order >= 0;
                case "<=" -> order <= 0;
                case "~=" -> value.equalsIgnoreCase(wanted.strip());
                default -> order == 0 || value.matches(wildcards);
            };
        });
    }
}
