package org.karez.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.karez.customers.AllocationRequest;
import org.karez.customers.CustomerColumns;
import org.karez.customers.DemandChange;
import org.karez.customers.LayerChoice;
import org.karez.gis.GisLayer;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code karez allocate}. */
@Command(name = "allocate", sortOptions = false)
public final class AllocateCommand extends BuiltinCommand {
    private static final int MOST_PROBLEMS = 30;

    /**
     * The options that go with each method, by the option that chooses it. With none, customers are allocated again.
     */
    private static final Map<String, String> OPTIONS = Map.of(
            "customers",
                    "field from-crs encoding unit default pipes distance within-zone zones zone-name replace-typed",
            "polygons", "field from-crs encoding unit default pipes replace-typed",
            "total", "zone unit pipes category pattern replace-typed",
            "inflow", "zone unit",
            "", "pipes distance within-zone replace-typed");

    @Parameters(index = "0", paramLabel = "MODEL", descriptionKey = "allocate.model")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", descriptionKey = "allocate.out")
    Path out;

    @Option(names = "--customers", paramLabel = "FILE", descriptionKey = "allocate.customers")
    String customers;

    @Option(names = "--polygons", paramLabel = "FILE", descriptionKey = "allocate.polygons")
    String polygons;

    @Option(names = "--total", paramLabel = "FLOW", descriptionKey = "allocate.total")
    String total;

    @Option(names = "--inflow", paramLabel = "FLOW", descriptionKey = "allocate.inflow")
    String inflow;

    @Option(names = "--field", paramLabel = "PROPERTY=COLUMN", descriptionKey = "allocate.field")
    Map<String, String> fields = new LinkedHashMap<>();

    @Option(names = "--unit", paramLabel = "UNIT", descriptionKey = "allocate.unit")
    String unit;

    @Option(names = "--default", paramLabel = "FLOW", descriptionKey = "allocate.default")
    String defaultDemand;

    @Option(names = "--from-crs", paramLabel = "EPSG", descriptionKey = "allocate.from-crs")
    String fromCrs;

    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "encoding")
    String encoding;

    @Option(names = "--pipes", paramLabel = "QUERY", descriptionKey = "allocate.pipes")
    String pipes;

    @Option(names = "--distance", paramLabel = "LENGTH", descriptionKey = "allocate.distance")
    String distance;

    @Option(names = "--within-zone", descriptionKey = "allocate.within-zone")
    boolean withinZone;

    @Option(names = "--zones", paramLabel = "FILE", descriptionKey = "allocate.zones")
    String zones;

    @Option(names = "--zone-name", paramLabel = "COLUMN", descriptionKey = "allocate.zone-name")
    String zoneName;

    @Option(names = "--zone", paramLabel = "NAME", descriptionKey = "allocate.zone")
    String zone;

    @Option(names = "--category", paramLabel = "NAME", descriptionKey = "allocate.category")
    String category;

    @Option(names = "--pattern", paramLabel = "ID", descriptionKey = "allocate.pattern")
    String pattern;

    @Option(names = "--replace-typed", descriptionKey = "allocate.replace-typed")
    boolean replaceTyped;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "allocate.scenario")
    String scenario;

    @Option(names = "--force", descriptionKey = "force")
    boolean force;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() {
        Map<String, String> given = given();
        Format format = Formats.toWrite(out);
        if (!format.holdsModel()) {
            throw UsageErrors.wrong(command.commandLine(), "allocate.usage.output");
        }
        Project project = Project.open(in);
        List<Problem> errors =
                project.readingProblems().stream().filter(Problem::isError).toList();
        if (!errors.isEmpty()) {
            errors.forEach(console::report);
            return Karez.FAILED;
        }
        project.enter(scenario);
        Network network = project.network();
        if (!force) {
            ExistingFile.requireReplaceable(out, format);
            ExistingFile.requireWorkKept(out, ExistingFile.namedWork(network));
        }
        DemandChange change;
        try (Progress progress = new Progress(console, 0, System::nanoTime)) {
            change = plan(new AllocationRequest(network, given), progress::share);
        }
        change.change().run();
        change.problems().stream().limit(MOST_PROBLEMS).forEach(console::report);
        if (change.problems().size() > MOST_PROBLEMS) {
            console.err()
                    .println(Console.TEXTS.get(
                            "allocate.moreWarnings", change.problems().size() - MOST_PROBLEMS));
        }
        format.write(network, null, out, Arguments.NONE).forEach(console::report);
        console.out().println(change.summary());
        return Karez.DONE;
    }

    /** The options as they were typed, by their names. One that the chosen method would not use is refused. */
    private Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        command.commandLine()
                .getParseResult()
                .matchedOptions()
                .forEach(option ->
                        given.put(option.longestName().substring(2), String.valueOf((Object) option.getValue())));
        given.keySet().removeAll(List.of("scenario", "force", "lang"));
        String method =
                given.keySet().stream().filter(OPTIONS::containsKey).findFirst().orElse("");
        for (String option : given.keySet()) {
            if (!option.equals(method)
                    && !List.of(OPTIONS.get(method).split(" ", -1)).contains(option)) {
                throw UsageErrors.wrong(
                        command.commandLine(),
                        method.isEmpty() ? "allocate.usage.alone" : "allocate.usage.with",
                        "--" + option,
                        "--" + method);
            }
        }
        if ((zones == null) != (zoneName == null)) {
            throw UsageErrors.wrong(command.commandLine(), "allocate.usage.zones");
        }
        return given;
    }

    private DemandChange plan(AllocationRequest request, DoubleConsumer progress) {
        Map<String, String> reading = new HashMap<>();
        reading.put("from-crs", fromCrs);
        reading.put(Input.ENCODING, encoding);
        reading.values().removeIf(Objects::isNull);
        if (customers != null) {
            GisLayer layer = LayerChoice.only(customers, false, reading, console::report);
            if (zones != null) {
                request.useZones(LayerChoice.only(zones, true, Map.of(), console::report), zoneName);
            }
            return request.importCustomers(layer, mapping(layer), progress);
        }
        if (polygons != null) {
            GisLayer layer = LayerChoice.only(polygons, true, reading, console::report);
            return request.byPolygons(layer, mapping(layer), progress);
        }
        return total != null ? request.byLength() : inflow != null ? request.scale() : request.allocateAgain(progress);
    }

    /** The proposed columns, with those that the user names in their place. It prints what is used. */
    private Map<String, String> mapping(GisLayer layer) {
        Map<String, String> mapping = new LinkedHashMap<>(CustomerColumns.propose(layer.columns()));
        fields.forEach((property, column) -> mapping.put(property.strip().toLowerCase(Locale.ROOT), column.strip()));
        mapping.values().removeIf(String::isEmpty);
        if (!mapping.isEmpty()) {
            String pairs = mapping.entrySet().stream()
                    .map(each -> each.getKey() + "=" + each.getValue())
                    .collect(Collectors.joining(", "));
            console.out().println(Names.printable(Console.TEXTS.get("allocate.columns", pairs)));
        }
        return mapping;
    }
}
