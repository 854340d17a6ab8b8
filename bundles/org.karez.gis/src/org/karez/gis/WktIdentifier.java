package org.karez.gis;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import mil.nga.crs.CRS;
import mil.nga.crs.CompoundCoordinateReferenceSystem;
import mil.nga.crs.SimpleCoordinateReferenceSystem;
import mil.nga.crs.common.Unit;
import mil.nga.crs.geo.GeoCoordinateReferenceSystem;
import mil.nga.crs.geo.PrimeMeridian;
import mil.nga.crs.operation.OperationParameter;
import mil.nga.crs.projected.MapProjection;
import mil.nga.crs.projected.ProjectedCoordinateReferenceSystem;
import mil.nga.crs.wkt.CRSReader;

/**
 * Finds the EPSG code of a coordinate system in well-known text. Esri's texts state no code and use names of their own,
 * so the code is that of the system with the same datum, unit and numbers of its projection.
 */
final class WktIdentifier {
    private static final java.util.regex.Pattern CODE =
            java.util.regex.Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{4,6})\"?]\\s*]\\s*$");
    private static final int LONGEST_TEXT = 20_000;
    private static final int WEB_MERCATOR = 3857;

    /** In degrees, which is about a decimetre. */
    private static final double ANGLE_TOLERANCE = 1e-6;

    /** For a part of the name of a projection, PROJ's names for it. The first that fits counts. */
    private static final List<List<String>> METHODS = List.of(
            List.of("transversemercator", "tmerc", "utm"),
            List.of("gausskruger", "tmerc", "utm"),
            List.of("lambertcon", "lcc"),
            List.of("albers", "aea"),
            List.of("cassini", "cass"),
            List.of("stereographic", "sterea", "stere"),
            List.of("obliquemercator", "omerc", "somerc"),
            List.of("skew", "omerc"),
            List.of("mercator", "merc"),
            List.of("azimuthalequal", "laea"),
            List.of("krovak", "krovak"),
            List.of("newzealand", "nzmg"));

    /** The library would log what it tolerates to the console. The field keeps the logger, and so its level, alive. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("mil.nga.crs");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private final SimpleCoordinateReferenceSystem whole;
    private final GeoCoordinateReferenceSystem base;

    /** Null for a geographic system. */
    private final MapProjection projection;

    private final Map<String, List<OperationParameter>> parametersByNames = new HashMap<>();

    private WktIdentifier(
            SimpleCoordinateReferenceSystem whole, GeoCoordinateReferenceSystem base, MapProjection projection) {
        this.whole = whole;
        this.base = base;
        this.projection = projection;
    }

    /** Zero if no system fits it. A text that cannot be parsed goes by its name alone. */
    static int codeOf(String text) {
        Matcher stated = CODE.matcher(text);
        if (stated.find() && Crs.isKnown(Integer.parseInt(stated.group(1)))) {
            return Integer.parseInt(stated.group(1));
        }
        try {
            return text.length() > LONGEST_TEXT ? 0 : codeOf(CRSReader.read(withoutHeights(text)));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library reports a damaged text with several kinds of exception.
            return codeOfName(Crs.nameIn(text));
        }
    }

    /** Esri writes WGS_1984_UTM_Zone_33N for WGS 84 / UTM zone 33N. */
    private static int codeOfName(String name) {
        UnaryOperator<String> key = text -> datumKey(text)
                .replace("webmercatorauxiliarysphere", "pseudomercator")
                .replace("osgb36", "");
        String wanted = key.apply(name);
        return EpsgTable.all().stream()
                .filter(entry -> key.apply(entry.name()).equals(wanted))
                .mapToInt(EpsgTable.Entry::code)
                .filter(Crs::isKnown)
                .findFirst()
                .orElse(0);
    }

    /** Esri writes a vertical system after the horizontal one. */
    private static String withoutHeights(String text) {
        return text.replaceFirst("^[^A-Za-z]+", "")
                .replaceFirst("(?s),\\s*VERTCS\\[.*", "")
                .strip();
    }

    private static int codeOf(CRS parsed) {
        return switch (parsed) {
            case CompoundCoordinateReferenceSystem compound -> codeOf(compound.getCoordinateReferenceSystem(0));
            case ProjectedCoordinateReferenceSystem projected ->
                new WktIdentifier(projected, projected.getBase(), projected.getMapProjection()).best();
            case GeoCoordinateReferenceSystem geographic -> new WktIdentifier(geographic, geographic, null).best();
            default -> 0;
        };
    }

    private int best() {
        if (projection != null
                && plain(whole.getName() + method()).matches(".*(auxiliarysphere|webmercator|pseudomercator).*")) {
            return WEB_MERCATOR;
        }
        Set<String> words = wordsOf(whole.getName());
        List<String> methods = projection == null
                ? List.of("longlat")
                : METHODS.stream()
                        .filter(names -> method().contains(names.getFirst()))
                        .findFirst()
                        .orElse(List.of());
        return EpsgTable.all().stream()
                .filter(entry -> methods.contains(entry.method()) && (projection == null || hasProjectionOf(entry)))
                .filter(entry ->
                        hasDatumOf(EpsgTable.detailsOf(entry)) && Crs.isKnown(entry.code()) && hasMeridianOf(entry))
                .min(Comparator.<EpsgTable.Entry, Boolean>comparing(
                                entry -> EpsgTable.detailsOf(entry).deprecated())
                        .thenComparingLong(entry -> wordsOf(entry.name()).stream()
                                .mapToLong(word -> words.contains(word) ? -2 : 1)
                                .sum()))
                .map(EpsgTable.Entry::code)
                .orElse(0);
    }

    private String method() {
        return plain(projection.getMethod().getName());
    }

    private boolean hasDatumOf(EpsgTable.Details details) {
        List<String> own =
                List.of(datumKey(base.getGeoDatum().getName()), datumKey(Objects.toString(base.getName(), "")));
        return Stream.of(details.datum(), details.esriDatum(), details.base())
                .map(WktIdentifier::datumKey)
                .anyMatch(key -> !key.isEmpty() && own.contains(key));
    }

    private boolean hasMeridianOf(EpsgTable.Entry entry) {
        PrimeMeridian meridian = base.getGeoDatum().getPrimeMeridian();
        return entry.text("pm").isPresent() == (meridian != null && meridian.getLongitude() != 0);
    }

    private boolean hasProjectionOf(EpsgTable.Entry entry) {

        double unit = factorOf(whole.getCoordinateSystem().getAxisUnit(), 1);
        return Math.abs(unit / entry.metresPerUnit() - 1) < 3e-7
                && Math.abs(length("(false)?easting.*", unit) - entry.falseEasting()) < 0.05
                && Math.abs(length("(false)?northing.*", unit) - entry.falseNorthing()) < 0.05
                && Math.abs(Math.IEEEremainder(
                                angles("centralmeridian|longitude.*")
                                                .findFirst()
                                                .orElse(0)
                                        - entry.centralMeridian(),
                                360))
                        < ANGLE_TOLERANCE
                && (method().contains("south") && entry.method().equals("tmerc"))
                        == entry.text("axis").isPresent()
                && (entry.method().equals("merc") ? hasMercatorScaleOf(entry) : hasScaleAndLatitudesOf(entry));
    }

    /** A Mercator projection is given either by its scale at the equator or by the latitude of true scale. */
    private boolean hasMercatorScaleOf(EpsgTable.Entry entry) {
        double own = scale()
                * Math.cos(Math.toRadians(angles(".*parallel.*").findFirst().orElse(0)));
        return entry.text("nadgrids").isEmpty()
                && Math.abs(own - entry.scale() * Math.cos(Math.toRadians(entry.number(0, "lat_ts")))) < 1e-4;
    }

    private boolean hasScaleAndLatitudesOf(EpsgTable.Entry entry) {
        double[] own = angles("latitude.*|standardparallel.*").toArray();
        double[] other = Stream.of("lat_0", "lat_1", "lat_2", "lat_ts")
                .mapToDouble(name -> entry.number(0, name))
                .toArray();
        return Math.abs(scale() - entry.scale()) < 1e-8 && areAmong(own, other) && areAmong(other, own);
    }

    /** The equator and the poles are often implied, and are not compared. */
    private static boolean areAmong(double[] latitudes, double[] others) {
        return DoubleStream.of(latitudes)
                .filter(each -> Math.abs(Math.IEEEremainder(each, 90)) > ANGLE_TOLERANCE)
                .allMatch(each -> DoubleStream.of(others).anyMatch(other -> Math.abs(each - other) < ANGLE_TOLERANCE));
    }

    private Stream<OperationParameter> parameters(String names) {
        return parametersByNames
                .computeIfAbsent(
                        names,
                        absent -> projection.getMethod().getParameters().stream()
                                .filter(each -> plain(each.getName()).matches(names))
                                .toList())
                .stream();
    }

    private double scale() {
        return parameters("scalefactor.*")
                .mapToDouble(OperationParameter::getValue)
                .findFirst()
                .orElse(1);
    }

    /** In metres. */
    private double length(String names, double unit) {
        return parameters(names)
                .mapToDouble(each -> each.getValue() * factorOf(each.getUnit(), unit))
                .findFirst()
                .orElse(0);
    }

    /** In degrees. */
    private DoubleStream angles(String names) {
        double unit = factorOf(
                base.getCoordinateSystem() == null
                        ? null
                        : base.getCoordinateSystem().getUnit(),
                Math.PI / 180);
        return parameters(names).mapToDouble(each -> Math.toDegrees(each.getValue() * factorOf(each.getUnit(), unit)));
    }

    private static double factorOf(Unit unit, double otherwise) {
        return unit == null || unit.getConversionFactor() == null ? otherwise : unit.getConversionFactor();
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** The same for such spellings as D_NAD_1983_2011 and NAD83(2011). */
    private static String datumKey(String name) {
        return plain(name.replaceFirst("^(D|GCS)_", ""))
                .replaceAll("ensemble|datum", "")
                .replace("northamerican", "nad")
                .replace("etrf2000poland", "etrs89")
                .replaceFirst("^(\\D+)19(\\d\\d)", "$1$2");
    }

    private static Set<String> wordsOf(String name) {
        return Stream.of(name.toLowerCase(Locale.ROOT).split("[^a-z0-9]+", -1)).collect(Collectors.toSet());
    }
}
