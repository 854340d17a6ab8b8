package org.karez.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.inp.InpExporter;
import org.karez.model.FlowUnits;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of {@code karez convert} that become parameters of the formats. */
final class FormatOptions {
    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "outputEncoding")
    String encoding;

    @Option(names = "--input-encoding", paramLabel = "NAME", descriptionKey = "encoding")
    String inputEncoding;

    @Option(names = "--epanet-version", paramLabel = "2.2|2.3", descriptionKey = "epanetVersion")
    String epanetVersion;

    @Option(names = "--time", paramLabel = "H:MM", descriptionKey = "time")
    String time;

    @Option(names = "--from-crs", paramLabel = "EPSG", descriptionKey = "fromCrs")
    String fromCrs;

    @Option(names = "--to-crs", paramLabel = "EPSG", descriptionKey = "toCrs")
    String toCrs;

    @Option(names = "--snap", paramLabel = "DISTANCE", descriptionKey = "snap")
    String snap;

    @Option(names = "--field", paramLabel = "PROPERTY=COLUMN", descriptionKey = "field")
    List<String> fields = new ArrayList<>();

    @Option(names = "-D", paramLabel = "NAME=VALUE", descriptionKey = "parameter")
    Map<String, String> others = new LinkedHashMap<>();

    @Option(names = "--force", descriptionKey = "force")
    boolean force;

    private Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        given.put(InpExporter.VERSION, epanetVersion);
        given.put(Output.TIME, time);
        given.put("from-crs", fromCrs);
        given.put("to-crs", toCrs);
        given.put("snap", snap);
        given.put("fields", fields.isEmpty() ? null : String.join(",", fields));
        given.putAll(others);
        given.values().removeIf(Objects::isNull);
        return given;
    }

    /**
     * The arguments for the reader. Data that does not name its units is taken to be in {@code units}, which may be
     * null.
     */
    Arguments forReading(FlowUnits units) {
        Map<String, String> values = given();
        values.computeIfAbsent(Input.ENCODING, none -> inputEncoding);
        values.computeIfAbsent(Input.LIKELY_ENCODING, none -> encoding);
        values.computeIfAbsent("flow-units", none -> units == null ? null : units.getName());
        return new Arguments(values);
    }

    /** The arguments for the writer. Coordinates that the reader has reprojected are not reprojected again. */
    Arguments forWriting(Format source) {
        Map<String, String> values = given();
        values.computeIfAbsent(Output.ENCODING, none -> encoding);
        if (force) {
            values.put(Output.FORCE, "true");
        }
        if (takes(source, "from-crs")) {
            values.remove("from-crs");
        }
        return new Arguments(values);
    }

    static boolean takes(Format format, String parameter) {
        return format.parameters().stream().anyMatch(each -> each.id().equals(parameter));
    }

    /** Rejects an option that no format takes, so that it is not silently ignored. */
    void requireUsed(List<Format> read, Format written, CommandLine line) {
        Set<String> unused = given().keySet();
        read.stream()
                .flatMap(format -> format.parameters().stream())
                .filter(Format.Parameter::forReading)
                .forEach(each -> unused.remove(each.id()));
        written.parameters().stream().filter(Format.Parameter::forWriting).forEach(each -> unused.remove(each.id()));
        if (!unused.isEmpty()) {
            throw UsageErrors.wrong(line, "convert.unused", String.join(", ", unused));
        }
    }
}
