package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.karez.io.format.Arguments;
import org.karez.model.MapUnits;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Coordinate systems by their EPSG codes. Zero stands for an unknown one. */
final class Crs {
    static final String FROM = "from-crs";
    static final String TO = "to-crs";
    static final int WGS84 = 4326;

    private Crs() {}

    static Optional<Integer> given(Arguments parameters, String id) {
        return parameters.text(id).map(text -> {
            int code = codeIn(text);
            if (lookUp(code).isEmpty()) {
                throw new ProblemException(GisFault.UNKNOWN_CRS.error(text));
            }
            return code;
        });
    }

    /**
     * The code in a name such as {@code 4326}, {@code EPSG:4326} or {@code urn:ogc:def:crs:EPSG::4326}, or else zero.
     */
    static int codeIn(String name) {
        return name.endsWith("CRS84")
                ? WGS84
                : name.matches("(?i)(.*EPSG.*[:/ ]|EPSG)?\\d{4,6}")
                        ? Integer.parseInt(name.replaceFirst(".*\\D", ""))
                        : 0;
    }

    static boolean isKnown(int code) {
        return lookUp(code).isPresent();
    }

    private static Optional<CoordinateReferenceSystem> lookUp(int code) {
        String start = "<" + code + ">";
        try {
            return firstLine("proj4/nad/epsg", line -> line.startsWith(start))
                    .map(line -> new CRSFactory()
                            .createFromParameters(
                                    "EPSG:" + code,
                                    line.substring(start.length())
                                            .replace("<>", "")
                                            .strip()));
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static CoordinateReferenceSystem of(int code) {
        return lookUp(code).orElseThrow(() -> new ProblemException(GisFault.UNKNOWN_CRS.error(code)));
    }

    static MapUnits unitsOf(int code) {
        CoordinateReferenceSystem system = of(code);
        return system.isGeographic()
                ? MapUnits.DEGREES
                : system.getParameterString().matches(".*units=(us-)?ft.*") ? MapUnits.FEET : MapUnits.METERS;
    }

    static UnaryOperator<Point> projection(int source, int target, Function<Problem, ProblemException> failure) {
        if (source == target) {
            return UnaryOperator.identity();
        }
        if (source == 0) {
            throw failure.apply(GisFault.NO_SOURCE_CRS.error());
        }
        CoordinateTransform transform = new CoordinateTransformFactory().createTransform(of(source), of(target));
        boolean fromDegrees = transform.getSourceCRS().isGeographic();
        // Round to about a tenth of a millimetre, whether in degrees or in metres.
        double grain = transform.getTargetCRS().isGeographic() ? 1e9 : 1e4;
        return point -> {
            ProjCoordinate result = new ProjCoordinate();
            try {
                if (!fromDegrees || isDegrees(point)) {
                    transform.transform(new ProjCoordinate(point.x(), point.y()), result);
                }
            } catch (Proj4jException | IllegalStateException e) {

                result.x = Double.NaN;
            }
            if (!Double.isFinite(result.x) || !Double.isFinite(result.y) || (fromDegrees && !isDegrees(point))) {
                throw failure.apply(GisFault.CANNOT_PROJECT.error(point.x(), point.y(), source, target));
            }
            return new Point(Math.rint(result.x * grain) / grain, Math.rint(result.y * grain) / grain);
        };
    }

    static boolean isDegrees(Point point) {
        return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90;
    }

    /** The well-known text of a .prj file. */
    static Optional<String> text(int code) {
        return firstLine("proj4/wkt/epsg.properties", line -> line.startsWith(code + "="))
                .map(line -> line.substring(line.indexOf('=') + 1));
    }

    /** The code that a well-known text ends with, or else that of the system with its name; else zero. */
    static int codeOf(String text) {
        String code = text.replaceFirst("(?s).*(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]\\s*$", "$1");
        String name = plainName(text);
        int found = code.matches("\\d{4,6}")
                ? Integer.parseInt(code)
                : firstLine(
                                "proj4/wkt/epsg.properties",
                                line -> line.matches("\\d+=(PROJ|GEOG)CS.*")
                                        && plainName(line).equals(name)
                                        && isKnown(codeAt(line)))
                        .map(Crs::codeAt)
                        .orElse(0);
        return isKnown(found) ? found : 0;
    }

    private static int codeAt(String line) {
        return Integer.parseInt(line.substring(0, line.indexOf('=')));
    }

    static String nameIn(String text) {
        String[] parts = text.split("\"", 3);
        return parts.length < 3 ? "" : parts[1];
    }

    /** Esri writes WGS_1984_UTM_Zone_33N for WGS 84 / UTM zone 33N. */
    private static String plainName(String text) {
        return nameIn(text)
                .toUpperCase(Locale.ROOT)
                .replaceAll("^GCS|[^A-Z0-9]", "")
                .replace("NORTHAMERICAN", "NAD")
                .replaceFirst("^([A-Z]+)19(\\d\\d)", "$1$2")
                .replace("WEBMERCATORAUXILIARYSPHERE", "PSEUDOMERCATOR")
                .replace("OSGB36", "");
    }

    /** From the tables of Proj4J's EPSG database. */
    private static Optional<String> firstLine(String table, Predicate<String> wanted) {
        try (BufferedReader reader = new BufferedReader(
                new InputStreamReader(Crs.class.getClassLoader().getResourceAsStream(table), ISO_8859_1))) {
            return reader.lines().filter(wanted).findFirst();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
