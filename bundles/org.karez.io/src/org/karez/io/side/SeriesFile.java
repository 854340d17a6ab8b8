package org.karez.io.side;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Head;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.OriginalTexts;
import org.karez.io.text.NumberStyle;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.text.Names;

/** What pattern and curve files share: a signature, lines of heading, then numbers. Each holds one element. */
final class SeriesFile {
    final List<String> heading = new ArrayList<>();

    private final Input input;
    private final List<String> lines;
    private final NumberStyle numbers;
    private int first;

    /** A file without the signature, such as a column from a spreadsheet, has no heading. */
    SeriesFile(Input input, String signature, int headingLines) {
        this.input = input;
        lines = input.text().text().lines().toList();
        numbers = new NumberStyle(input.file().toString());
        boolean signed = !lines.isEmpty()
                && String.join(" ", InpReader.words(lines.getFirst()))
                        .regionMatches(true, 0, signature, 0, signature.length());
        first = signed ? 1 : 0;
        while (heading.size() < headingLines) {
            heading.add(signed && first < lines.size() ? lines.get(first++).strip() : "");
        }
    }

    static boolean begins(Head head, String signature) {
        return head.ascii().regionMatches(true, 0, signature, 0, signature.length());
    }

    /** All the numbers. Each line must have {@code perLine} of them, or any number if that is zero. */
    List<Double> numbers(int perLine, AuxiliaryFileFault fault) {
        List<Double> all = new ArrayList<>();
        for (int i = first; i < lines.size(); i++) {
            int line = i + 1;
            List<Double> values = InpReader.words(lines.get(i)).stream()
                    .map(word -> numbers.read(word, line))
                    .toList();
            if (values.contains(Double.NaN) || (perLine > 0 && !values.isEmpty() && values.size() != perLine)) {
                throw input.failure(fault.error(Names.shortened(lines.get(i))).at(input.line(line)));
            }
            all.addAll(values);
        }
        if (all.isEmpty()) {
            throw input.failure(AuxiliaryFileFault.NO_VALUES.error());
        }
        numbers.report(input::report);
        return all;
    }

    /** The element with the ID that the user gives, or else with the file's name. It is made if there is none. */
    <T extends Element> T target(List<T> family, Supplier<T> maker, String description) {
        String id = input.parameters()
                .text("id")
                .orElseGet(() -> input.file()
                        .getFileName()
                        .toString()
                        .replaceFirst("(?<=.)\\.[^.]*$", "")
                        .replaceAll("[\\s;\"]", "_"));
        T element = Networks.byId(family).get(id);
        if (element == null) {
            element = maker.get();
            element.setId(id);
            family.add(element);
        }
        element.setDescription(description.isEmpty() ? element.getDescription() : description);
        return element;
    }

    /** The element with the ID that the user gives, or else the only one. */
    static <T extends Element> T chosen(List<T> family, EClass kind, Output output) {
        Optional<String> id = output.parameters().text("id");
        if (id.isEmpty() && family.size() != 1) {
            throw output.failure(AuxiliaryFileFault.WHICH_ELEMENT.error(Names.of(kind), family.size()));
        }
        T element = id.isEmpty() ? family.getFirst() : Networks.byId(family).get(id.get());
        if (element == null) {
            throw output.failure(AuxiliaryFileFault.NO_SUCH_ELEMENT.error(Names.of(kind), id.get()));
        }
        return element;
    }

    /** With the line ends of Windows, where EPANET's editors run. */
    static void write(Network network, Output output, Stream<String> lines) throws IOException {
        output.write(
                lines.map(line -> line == null ? "" : line.replaceAll("\\R", " "))
                        .collect(Collectors.joining("\r\n", "", "\r\n")),
                output.encoding(OriginalTexts.encodingOf(network)));
    }
}
