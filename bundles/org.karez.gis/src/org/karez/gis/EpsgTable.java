package org.karez.gis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.karez.model.units.Units;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;

/** The coordinate systems of the EPSG dataset, from the tables that Proj4J carries. */
final class EpsgTable {
    /** Systems that are not of a map, and those for which Proj4J does not give the coordinates that PROJ does. */
    private static final java.util.regex.Pattern UNSUPPORTED =
            java.util.regex.Pattern.compile("proj=(geocent|poly) |^<(2065|3140|3167|5482|5513|8044|8045|2987[123])>");

    /** A coordinate system with its definition in PROJ's notation, such as {@code +proj=utm +zone=33}. */
    record Entry(int code, String name, String definition) {
        Optional<String> text(String parameter) {
            String spaced = definition + " ";
            int start = Math.max(spaced.indexOf("+" + parameter + "="), spaced.indexOf("+" + parameter + " "));
            return start < 0
                    ? Optional.empty()
                    : Optional.of(spaced.substring(start + 1 + parameter.length(), spaced.indexOf(' ', start))
                            .replace("=", ""));
        }

        /** The first of some parameters that it has, or else a default. */
        double number(double otherwise, String... parameters) {
            return Stream.of(parameters)
                    .flatMap(each -> text(each).stream())
                    .mapToDouble(Double::parseDouble)
                    .findFirst()
                    .orElse(otherwise);
        }

        String method() {
            return text("proj").orElse("");
        }

        boolean isGeographic() {
            return method().equals("longlat");
        }

        private boolean isUtm() {
            return method().equals("utm");
        }

        double metresPerUnit() {
            return switch (text("units").orElse("")) {
                case "ft" -> Units.METRES_PER_FOOT;
                case "us-ft" -> 1200.0 / 3937;
                case "link" -> 0.201168;
                default -> number(1, "to_meter");
            };
        }

        /** In metres. */
        double falseEasting() {
            return isUtm() ? 500_000 : number(0, "x_0");
        }

        /** In metres. */
        double falseNorthing() {
            return isUtm() && text("south").isPresent() ? 10_000_000 : number(0, "y_0");
        }

        double centralMeridian() {
            return isUtm() ? 6 * number(0, "zone") - 183 : number(0, "lonc", "lon_0");
        }

        double scale() {
            return isUtm() ? 0.9996 : number(1, "k", "k_0");
        }

        /** Throws Proj4J's exceptions if it cannot project this system. */
        CoordinateReferenceSystem system() {
            CoordinateReferenceSystem system = new CRSFactory().createFromParameters("EPSG:" + code, definition);
            double parallel = Math.toRadians(number(0, "lat_ts"));
            if (method().equals("merc") && parallel != 0) {
                // Proj4J ignores the latitude of true scale of a Mercator projection, so it is given the scale that
                // follows from it.
                double scale = Math.cos(parallel)
                        / Math.sqrt(1
                                - system.getDatum().getEllipsoid().getEccentricitySquared()
                                        * Math.pow(Math.sin(parallel), 2));
                return new CRSFactory()
                        .createFromParameters("EPSG:" + code, definition.replaceFirst("\\+lat_ts=\\S+", "+k=" + scale));
            }
            return system;
        }
    }

    /**
     * The names of a system's datum, of its geographic system and of its ellipsoid, and whether the system is
     * withdrawn.
     */
    record Details(String datum, String esriDatum, String base, String ellipsoid, boolean deprecated) {}

    /** A holder class, so that each table is read when it is first needed. */
    private static final class Definitions {
        static final Map<Integer, Entry> BY_CODE = readDefinitions();
    }

    private static final class Catalogue {
        static final Map<String, CSVRecord> PROJECTED = readCsv("pcs");
        static final Map<String, CSVRecord> GEOGRAPHIC = readCsv("gcs");
        static final Map<String, CSVRecord> DATUMS = readCsv("gdal_datum");
        static final Map<String, CSVRecord> ELLIPSOIDS = readCsv("ellipsoid");
    }

    private EpsgTable() {}

    static Collection<Entry> all() {
        return Definitions.BY_CODE.values();
    }

    static Optional<Entry> withCode(int code) {
        return Optional.ofNullable(Definitions.BY_CODE.get(code));
    }

    /**
     * The tables of names are older than the definitions. A newer system's name begins with that of its geographic
     * system.
     */
    static Details detailsOf(Entry entry) {
        CSVRecord projected = Catalogue.PROJECTED.get(String.valueOf(entry.code()));
        String baseName = entry.name().replaceFirst(" / .*", "");
        CSVRecord base = Optional.ofNullable(Catalogue.GEOGRAPHIC.get(
                        projected == null ? String.valueOf(entry.code()) : projected.get("SOURCE_GEOGCRS_CODE")))
                .or(() -> Catalogue.GEOGRAPHIC.values().stream()
                        .filter(each -> each.get("COORD_REF_SYS_NAME").equals(baseName))
                        .findFirst())
                .orElse(null);
        if (base == null) {
            return new Details(
                    baseName.replace("NAD83", "NAD 1983"),
                    "",
                    baseName,
                    entry.text("ellps").orElse("WGS 84").replace("GRS80", "GRS 1980"),
                    false);
        }
        return new Details(
                base.get("DATUM_NAME"),
                Optional.ofNullable(Catalogue.DATUMS.get(base.get("DATUM_CODE")))
                        .map(datum -> datum.get("ESRI_DATUM_NAME"))
                        .orElse(""),
                base.get("COORD_REF_SYS_NAME"),
                Optional.ofNullable(Catalogue.ELLIPSOIDS.get(base.get("ELLIPSOID_CODE")))
                        .map(ellipsoid -> ellipsoid.get(1))
                        .orElse(""),
                (projected == null ? base : projected).get("DEPRECATED").equals("1"));
    }

    private static BufferedReader open(String resource) {
        return new BufferedReader(
                new InputStreamReader(EpsgTable.class.getClassLoader().getResourceAsStream(resource), UTF_8));
    }

    /** Each definition is a line of the form {@code <code> parameters <>}, under a comment with its name. */
    private static Map<Integer, Entry> readDefinitions() {
        Map<Integer, Entry> entries = new LinkedHashMap<>();
        try (BufferedReader reader = open("proj4/nad/epsg")) {
            String name = "";
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (line.startsWith("<") && !UNSUPPORTED.matcher(line).find()) {
                    int code = Integer.parseInt(line.substring(1, line.indexOf('>')));
                    entries.put(
                            code,
                            new Entry(
                                    code,
                                    name,
                                    line.substring(line.indexOf('>') + 1)
                                            .replace("<>", "")
                                            .strip()));
                }
                name = line.startsWith("#") ? line.substring(1).strip() : name;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    private static Map<String, CSVRecord> readCsv(String table) {
        try (CSVParser parser = CSVParser.parse(
                open("proj4/" + table + ".csv"),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.stream().collect(Collectors.toMap(row -> row.get(0), row -> row, (first, second) -> first));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
