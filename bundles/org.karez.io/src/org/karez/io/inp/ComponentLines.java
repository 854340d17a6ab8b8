package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.karez.model.Component;
import org.karez.model.ComponentValue;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/**
 * Components in an input file. Each is a comment under its element, so that EPANET ignores it: {@code ;@component
 * link:V1 org.karez.float-valve tank=node:T1 band=0.3}. It names the element, and so may stand anywhere.
 */
final class ComponentLines {
    private static final String MARK = "@component";

    private ComponentLines() {}

    /** Adds the lines of an element's components and of its user attributes, which are also comments. */
    static void add(Element element, Section section, Entries entries) {
        entries.add(
                section,
                Literals.ELEMENT__COMPONENTS,
                Components.on(element).stream()
                        .map(component -> line(element, component))
                        .toList());
        AttributeLines.add(element, section, entries);
    }

    private static Line line(Element element, Component component) {
        List<String> words = new ArrayList<>(List.of(
                MARK,
                (element instanceof Node ? "node:" : "link:") + element.getId(),
                Objects.toString(component.getType(), "?")));
        for (ComponentValue value : component.getValues()) {
            if (value.getElement() != null || value.getText() != null) {
                words.add(value.getKey() + "="
                        + (value.getElement() == null ? value.getText() : reference(value.getElement())));
            }
        }
        return Line.of()
                .commented(String.join(" ", words.stream().map(InpWriter::word).toList()));
    }

    private static String reference(Element element) {
        return (element instanceof Node ? "node:" : element instanceof Link ? "link:" : "pattern:") + element.getId();
    }

    /** Reads the component lines. It must be called after all elements have been read. */
    static void read(ReadContext context) {
        InpText text = context.source.text;
        if (text.text.indexOf('@') < 0) {
            return;
        }
        Row row = new Row(context);
        for (InpText.Block block : text.blocks) {
            for (int line = block.first(); line < block.end() && block.section().compareTo(Section.END) < 0; line++) {
                row.moveTo(block.section(), line);
                if (row.count() == 0
                        && row.comment() != null
                        && LineWords.of(row.comment()).get(0).equalsIgnoreCase(MARK)) {
                    read(row, InpReader.words(row.comment()), context);
                }
            }
        }
    }

    private static void read(Row row, List<String> words, ReadContext context) {
        Element host = words.size() < 3 ? null : find(words.get(1), context);
        if (!(host instanceof Node || host instanceof Link)) {
            row.report(InpFault.COMPONENT_LINE.error(Names.shortened(words.get(Math.min(words.size() - 1, 1)))), 0);
            return;
        }
        Component component = eINSTANCE.createComponent();
        component.setType(words.get(2));
        for (String word : words.subList(3, words.size())) {
            String[] parts = word.split("=", 2);
            if (parts.length < 2
                    || parts[0].isEmpty()
                    || Components.value(component, parts[0]).isPresent()) {
                row.report(InpFault.COMPONENT_LINE.error(Names.shortened(word)), 0);
            } else {
                Components.set(component, parts[0], Objects.requireNonNullElse(find(parts[1], context), parts[1]));
            }
        }
        host.getComponents().add(component);
        row.claim(host, Literals.ELEMENT__COMPONENTS);
        context.source.components.put(component, row.lineNumber() - 1);
    }

    /** Null if the word names no element. */
    static Element find(String word, ReadContext context) {
        String id = word.substring(word.indexOf(':') + 1);
        return switch (word.substring(0, word.length() - id.length()).toLowerCase(Locale.ROOT)) {
            case "node:" -> context.nodes.find(id);
            case "link:" -> context.links.find(id);
            case "pattern:" -> context.patterns.find(id);
            default -> null;
        };
    }

    /** Warns that EPANET ignores the components, and says what it does instead where their declarations tell. */
    static void warnOfEpanet(Network model, Consumer<Problem> problems) {
        List<Element> fitted =
                Components.in(model).stream().map(Components::host).distinct().toList();
        if (!fitted.isEmpty()) {

            problems.accept(WritingFault.COMPONENTS_IGNORED.warning(Names.list(fitted), inEpanet(model)));
        }
    }

    /** Whether the declaration of any of the model's components says what EPANET does instead. */
    static boolean saysWhatEpanetDoes(Network model) {
        return !inEpanet(model).isEmpty();
    }

    private static String inEpanet(Network model) {
        return Components.in(model).stream()
                .flatMap(component -> ComponentType.of(component).stream())
                .map(ComponentType::inEpanet)
                .filter(sentence -> !sentence.isEmpty())
                .distinct()
                .map(sentence -> " " + sentence)
                .collect(Collectors.joining());
    }
}
