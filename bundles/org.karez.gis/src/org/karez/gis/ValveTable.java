package org.karez.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.karez.io.format.Exporter;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.text.FormulaEscaping;
import org.karez.io.text.NumberStyle;
import org.karez.model.IsolationValve;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;

/**
 * A table of isolation valves. Each row has the ID of a {@code link}, and either the {@code node} at whose end of it
 * the valve is, as in WNTR's valve layers, or its {@code distance} from the start node. The columns {@code id} and
 * {@code state} are optional.
 */
public final class ValveTable implements Importer, Exporter {
    private static final List<String> COLUMNS = List.of("id", "link", "distance", "state", "node");
    private static final String SEPARATORS = ",;\t";

    @Override
    public boolean recognises(Head head) {
        List<String> names = Stream.of(
                        head.ascii().lines().findFirst().orElse("").split("[" + SEPARATORS + "]", -1))
                .map(GisField::plain)
                .filter(name -> !name.isEmpty())
                .toList();
        return COLUMNS.containsAll(names)
                && names.contains("link")
                && (names.contains("node") || names.contains("distance"));
    }

    @Override
    public Network read(Input input) throws IOException {
        if (!input.isAdded()) {
            throw input.failure(GisFault.VALVES_NEED_MODEL.error());
        }
        Map<String, Link> links = Networks.byId(input.network().getLinks());
        NumberStyle numbers = new NumberStyle(input.file().toString());
        Map<IsolationValve, Pipe> read = new LinkedHashMap<>();
        Map<Integer, Map<String, String>> rows = rowsOf(input);
        rows.forEach((line, row) -> {
            try {
                Link link = links.get(row.get("link"));
                if (link == null) {
                    throw new ProblemException(GisFault.VALVE_WITHOUT_LINK.error(Names.shortened(row.get("link"))));
                }
                if (link instanceof Pipe pipe) {
                    read.put(
                            IsolationValves.create(
                                    row.get("id"),
                                    positionOf(pipe, row, text -> numbers.read(text, line)),
                                    IsolationValves.State.parse(row.get("state"))),
                            pipe);
                } else {
                    input.report(
                            GisFault.VALVE_NOT_ON_PIPE.warning(Names.of(link)).at(input.line(line)));
                }
            } catch (ProblemException e) {
                throw input.failure(e.problem().at(input.line(line)));
            }
        });
        numbers.report(input::report);
        merge(read, input);
        return input.network();
    }

    /** The rows by their lines, each with a text for every column. */
    private static Map<Integer, Map<String, String>> rowsOf(Input input) throws IOException {
        String text = input.text().text();
        String separator = Character.toString(text.chars()
                .filter(letter -> SEPARATORS.indexOf(letter) >= 0)
                .findFirst()
                .orElse(','));
        Map<Integer, Map<String, String>> rows = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        CsvRows.read(input, text, separator, 0, (cells, line) -> {
            if (names.isEmpty()) {
                cells.stream().map(GisField::plain).forEach(names::add);
            } else if (cells.stream().skip(names.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw input.failure(
                        GisFault.RAGGED_ROW.error(cells.size(), names.size()).at(input.line(line)));
            } else if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
                Map<String, String> row = new HashMap<>();
                for (String column : COLUMNS) {
                    int place = names.indexOf(column);
                    row.put(column, place < 0 || place >= cells.size() ? "" : cells.get(place));
                }
                // WNTR numbers its valves in a first column that has no heading.
                if (!names.contains("id") && names.getFirst().isEmpty()) {
                    row.put("id", cells.getFirst().replaceFirst("^\\d+$", "IV$0"));
                }
                rows.put(line, row);
            }
        });
        return rows;
    }

    private static double positionOf(Pipe pipe, Map<String, String> row, ToDoubleFunction<String> numbers) {
        double distance = numbers.applyAsDouble(row.get("distance"));
        int end = Stream.of(pipe.getFrom(), pipe.getTo())
                .map(node -> node == null ? null : node.getId())
                .toList()
                .indexOf(row.get("node"));
        if (row.get("distance").isEmpty()
                ? end < 0
                : Double.isNaN(distance) || !row.get("node").isEmpty()) {
            throw new ProblemException(GisFault.VALVE_WITHOUT_PLACE.error(
                    Names.of(pipe), Names.shortened(row.get("node") + " " + row.get("distance"))));
        }
        return end >= 0 ? end : IsolationValves.positionAt(pipe, distance);
    }

    /** A valve takes the place of any that has its ID, or its pipe and its position. */
    private static void merge(Map<IsolationValve, Pipe> read, Input input) {
        List<IsolationValve> before = IsolationValves.in(input.network());
        Supplier<String> ids = IsolationValves.freeIds(
                Stream.concat(before.stream(), read.keySet().stream()).toList());
        Map<String, Pipe> holders = new HashMap<>();
        before.forEach(valve -> holders.put(valve.getId(), IsolationValves.pipeOf(valve)));
        Map<Pipe, List<IsolationValve>> lists = new LinkedHashMap<>();
        List<String> replaced = new ArrayList<>();
        read.forEach((valve, pipe) -> {
            valve.setId(valve.getId().isEmpty() ? ids.get() : valve.getId());
            Pipe holder = holders.put(valve.getId(), pipe);
            for (Pipe each : Stream.of(pipe, holder).filter(Objects::nonNull).toList()) {
                lists.computeIfAbsent(each, IsolationValves::copiesOn)
                        .removeIf(old -> (old.getId().equals(valve.getId())
                                        || (each.equals(pipe) && old.getPosition() == valve.getPosition()))
                                && replaced.add(old.getId()));
            }
            lists.get(pipe).add(valve);
        });
        lists.forEach(IsolationValves::assign);
        if (!replaced.isEmpty()) {
            input.report(GisFault.VALVES_REPLACED.warning(Names.listed(replaced)));
        }
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(COLUMNS.subList(0, 4));
            for (IsolationValve valve : IsolationValves.in(network)) {
                printer.printRecord(
                        FormulaEscaping.defused(valve.getId()),
                        FormulaEscaping.defused(IsolationValves.pipeOf(valve).getId()),
                        Numbers.plain(IsolationValves.distanceOf(valve)),
                        IsolationValves.stateOf(valve).name().toLowerCase(Locale.ROOT));
            }
        }
        output.open().write(text.toString().getBytes(UTF_8));
    }
}
