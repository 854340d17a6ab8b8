package org.karez.gis;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.karez.io.format.Arguments;
import org.karez.model.MapUnits;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.Projection;

/** Coordinate systems by their EPSG codes. Zero stands for an unknown one. */
public final class Crs {
    static final String FROM = "from-crs";
    static final String TO = "to-crs";
    public static final int WGS84 = 4326;

    private Crs() {}

    static Optional<Integer> given(Arguments parameters, String id) {
        return parameters.text(id).map(Crs::named);
    }

    /** The code that a user has typed. One that is not known is a {@code ProblemException}. */
    public static int named(String typed) {
        int code = codeIn(typed.strip());
        if (lookUp(code).isEmpty()) {
            throw new ProblemException(GisFault.UNKNOWN_CRS.error(typed));
        }
        return code;
    }

    /**
     * The code in a name such as {@code 4326}, {@code EPSG:4326} or {@code urn:ogc:def:crs:EPSG::4326}, or else zero.
     */
    public static int codeIn(String name) {
        return name.endsWith("CRS84")
                ? WGS84
                : name.matches("(?i)(.*EPSG.*[:/ ]|EPSG)?\\d{4,6}")
                        ? Integer.parseInt(name.replaceFirst(".*\\D", ""))
                        : 0;
    }

    /** The code of a system in well-known text, as in a .prj file, or zero. */
    public static int codeOfText(String wellKnownText) {
        return WktIdentifier.codeOf(wellKnownText);
    }

    public static boolean isKnown(int code) {
        return lookUp(code).isPresent();
    }

    private static Optional<CoordinateReferenceSystem> lookUp(int code) {
        try {
            return EpsgTable.withCode(code).map(EpsgTable.Entry::system);
        } catch (Proj4jException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static CoordinateReferenceSystem of(int code) {
        return lookUp(code).orElseThrow(() -> new ProblemException(GisFault.UNKNOWN_CRS.error(code)));
    }

    public static MapUnits unitsOf(int code) {
        CoordinateReferenceSystem system = of(code);
        return system.isGeographic()
                ? MapUnits.DEGREES
                : system.getParameterString().matches(".*units=(us-)?ft.*") ? MapUnits.FEET : MapUnits.METERS;
    }

    public static UnaryOperator<Point> projection(int source, int target, Function<Problem, ProblemException> failure) {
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

    public static boolean isDegrees(Point point) {
        return Math.abs(point.x()) <= 180 && Math.abs(point.y()) <= 90;
    }

    /** The geographic system's coordinates of a system's, without a change of datum. */
    static UnaryOperator<Point> toDegrees(int code) {
        Projection projection = of(code).getProjection();
        return point -> {
            ProjCoordinate degrees =
                    projection.inverseProject(new ProjCoordinate(point.x(), point.y()), new ProjCoordinate());
            return new Point(degrees.x, degrees.y);
        };
    }

    /** The name of the system in a well-known text. */
    static String nameIn(String text) {
        String[] parts = text.split("\"", 3);
        return parts.length < 3 ? "" : parts[1];
    }
}
