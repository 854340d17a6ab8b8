package org.karez.io.inp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.AttributeValues;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/**
 * User attributes in an input file. They are comments, so that EPANET ignores them, and each may stand anywhere:
 *
 * <pre>
 * ;&#64;attribute material type=choice for=pipe,valve choices="CI|Ductile iron"
 * ;&#64;values link:P1 material=CI year=1952
 * </pre>
 *
 * No line is longer than any version of EPANET reads: a long value is continued by {@code key+=}.
 */
final class AttributeLines {
    private static final String DEFINITION = "@attribute";
    private static final String VALUES = "@values";
    private static final int LONGEST_LINE_BYTES = 240;
    private static final int LONGEST_PIECE = 40;
    private static final String WORD = "\"[^\"]*\"|";
    private static final java.util.regex.Pattern START =
            java.util.regex.Pattern.compile("(?is)(" + DEFINITION + "|" + VALUES + ")\\s+(" + WORD + "\\S+)(.*)");
    private static final java.util.regex.Pattern PAIR =
            java.util.regex.Pattern.compile("\\G\\s+(" + WORD + "[^\\s=\"]+?)(\\+?)=(" + WORD + "[^\\s\"]*)");
    private static final java.util.regex.Pattern ESCAPE = java.util.regex.Pattern.compile("%(25|22|7C|[01][0-9A-F])");

    private final ReadContext context;
    private final Map<String, Map<String, String>> definitions = new LinkedHashMap<>();
    private final Map<Element, Map<String, String>> values = new LinkedHashMap<>();

    private AttributeLines(ReadContext context) {
        this.context = context;
    }

    static void add(Element element, Section section, Entries entries) {
        if (!element.getAttributes().isEmpty()) {
            Map<String, String> pairs = element.getAttributes().asMap();
            pairs.replaceAll((name, value) -> escaped(value));
            entries.add(
                    section,
                    Literals.ELEMENT__ATTRIBUTES,
                    lines(
                            VALUES + " "
                                    + InpWriter.word((element instanceof Node ? "node:" : "link:") + element.getId()),
                            pairs));
        }
    }

    static void addDefinitions(Network network, Entries entries) {
        entries.add(
                Section.OPTIONS,
                Literals.NETWORK__ATTRIBUTE_DEFINITIONS,
                network.getAttributeDefinitions().stream()
                        .flatMap(attribute -> {
                            Map<String, String> pairs = new LinkedHashMap<>();
                            pairs.put("type", idOf(attribute.getType()));
                            pairs.put("for", String.join(",", attribute.getKinds()));
                            pairs.put("unit", escaped(Objects.toString(attribute.getUnit(), "")));
                            pairs.put(
                                    "choices",
                                    attribute.getChoices().stream()
                                            .map(AttributeLines::escaped)
                                            .collect(Collectors.joining("|")));
                            return lines(DEFINITION + " " + quoted(attribute.getName()), pairs).stream();
                        })
                        .toList());
    }

    private static String idOf(AttributeType type) {
        return type.getName().replace('_', '-').toLowerCase(Locale.ROOT);
    }

    private static List<Line> lines(String start, Map<String, String> pairs) {
        List<String> lines = new ArrayList<>(List.of(start));
        pairs.forEach((key, value) -> {
            int[] letters = value.codePoints().toArray();
            int step =
                    bytes(start + key + value) + 8 <= LONGEST_LINE_BYTES ? Math.max(letters.length, 1) : LONGEST_PIECE;
            for (int at = 0; at < letters.length; at += step) {
                String pair = " " + (key.endsWith("+") ? '"' + key + '"' : quoted(key)) + (at == 0 ? "=" : "+=")
                        + quoted(new String(letters, at, Math.min(step, letters.length - at)));
                if (bytes(lines.getLast() + pair) > LONGEST_LINE_BYTES
                        && !lines.getLast().equals(start)) {
                    lines.add(start);
                }
                lines.add(lines.removeLast() + pair);
            }
        });
        return lines.stream().map(line -> Line.of().commented(line)).toList();
    }

    private static int bytes(String text) {
        return text.getBytes(UTF_8).length;
    }

    private static String quoted(String text) {
        return text.chars().anyMatch(letter -> LineWords.isBlank((char) letter) || Character.isWhitespace(letter))
                ? '"' + text + '"'
                : text;
    }

    private static String escaped(String text) {
        StringBuilder safe = new StringBuilder();
        text.chars()
                .forEach(letter -> safe.append(
                        letter < ' ' || "%\"|".indexOf(letter) >= 0
                                ? "%%%02X".formatted(letter)
                                : String.valueOf((char) letter)));
        return safe.toString();
    }

    private static String unescaped(String text) {
        return text.indexOf('%') < 0
                ? text
                : ESCAPE.matcher(text).replaceAll(code -> String.valueOf((char) Integer.parseInt(code.group(1), 16)));
    }

    private static String unquoted(String word) {
        return word.length() > 1 && word.startsWith("\"") && word.endsWith("\"")
                ? word.substring(1, word.length() - 1)
                : word;
    }

    /** Reads the attribute lines. It must be called after all elements have been read. */
    static void read(ReadContext context) {
        InpText text = context.source.text;
        if (text.text.indexOf('@') < 0) {
            return;
        }
        AttributeLines reader = new AttributeLines(context);
        Row row = new Row(context);
        for (InpText.Block block : text.blocks) {
            for (int line = block.first(); line < block.end() && block.section().compareTo(Section.END) < 0; line++) {
                row.moveTo(block.section(), line);
                Matcher start = row.count() == 0 && row.comment() != null ? START.matcher(row.comment()) : null;
                if (start != null && start.matches()) {
                    reader.read(
                            row, start.group(1).equalsIgnoreCase(DEFINITION), unquoted(start.group(2)), start.group(3));
                }
            }
        }
        reader.finish();
    }

    private void read(Row row, boolean isDefinition, String subject, String rest) {
        List<MatchResult> pairs = PAIR.matcher(rest).results().toList();
        Element host = isDefinition ? null : ComponentLines.find(subject, context);
        boolean sound = (isDefinition ? Attributes.isName(subject) : host instanceof Node || host instanceof Link)
                && rest.substring(pairs.isEmpty() ? 0 : pairs.getLast().end()).isBlank();
        if (!sound) {
            row.report(InpFault.ATTRIBUTE_LINE.warning(Names.shortened(subject)), 0);
            return;
        }
        Map<String, String> known = isDefinition
                ? definitions.computeIfAbsent(subject, absent -> new HashMap<>())
                : values.computeIfAbsent(host, absent -> new HashMap<>());
        pairs.forEach(pair -> known.merge(
                unquoted(pair.group(1)),
                unquoted(pair.group(3)),
                (earlier, later) -> pair.group(2).isEmpty() ? later : earlier + later));
        row.claim(
                isDefinition ? context.network : host,
                isDefinition ? Literals.NETWORK__ATTRIBUTE_DEFINITIONS : Literals.ELEMENT__ATTRIBUTES);
    }

    /**
     * Ends the reading. An undefined attribute becomes a text one. A value of the wrong type is kept for the checks.
     */
    private void finish() {
        Network network = context.network;
        Map<String, AttributeDefinition> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        network.getAttributeDefinitions().forEach(attribute -> byName.put(attribute.getName(), attribute));
        Function<AttributeDefinition, AttributeDefinition> added = attribute -> {
            network.getAttributeDefinitions().add(attribute);
            return attribute;
        };
        definitions.forEach(
                (name, keys) -> byName.computeIfAbsent(name, absent -> added.apply(definition(name, keys))));
        Set<AttributeDefinition> implied = new HashSet<>();
        values.forEach((element, texts) -> {
            Map<String, String> all = element.getAttributes().asMap();
            texts.forEach((name, text) -> {
                AttributeDefinition attribute = byName.computeIfAbsent(name, absent -> {
                    AttributeDefinition made = added.apply(Attributes.create(name, AttributeType.TEXT, List.of()));
                    implied.add(made);
                    return made;
                });
                if (implied.contains(attribute) && !attribute.getKinds().contains(ElementKinds.id(element.eClass()))) {
                    attribute.getKinds().add(ElementKinds.id(element.eClass()));
                }
                all.put(attribute.getName(), stored(attribute, unescaped(text)));
            });
            element.setAttributes(AttributeValues.of(all));
        });
    }

    private static String stored(AttributeDefinition attribute, String text) {
        try {
            return attribute.getType() == AttributeType.TEXT ? text : AttributeTexts.stored(attribute, text);
        } catch (ProblemException e) {
            return text;
        }
    }

    private static AttributeDefinition definition(String name, Map<String, String> keys) {
        AttributeType type = AttributeType.VALUES.stream()
                .filter(each -> idOf(each).equalsIgnoreCase(keys.get("type")))
                .findFirst()
                .orElse(AttributeType.TEXT);
        AttributeDefinition attribute = Attributes.create(
                name,
                type,
                keys.containsKey("for")
                        ? ElementKinds.named(List.of(keys.get("for").split(",")))
                        : ElementKinds.ALL);
        attribute.setUnit(keys.containsKey("unit") ? unescaped(keys.get("unit")) : null);
        Stream.of(keys.getOrDefault("choices", "").split("\\|"))
                .filter(choice -> !choice.isEmpty())
                .map(AttributeLines::unescaped)
                .forEach(attribute.getChoices()::add);
        return attribute;
    }
}
