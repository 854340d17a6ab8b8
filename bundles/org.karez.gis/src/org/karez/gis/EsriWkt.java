package org.karez.gis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;

/** Writes a coordinate system in Esri's dialect of well-known text, which is what a Shapefile's .prj holds. */
final class EsriWkt {
    private static final double WGS84_RADIUS = 6_378_137;
    private static final double WGS84_INVERSE_FLATTENING = 298.257223563;

    private final EpsgTable.Entry entry;
    private final EpsgTable.Details details;
    private final CoordinateReferenceSystem system;
    private final StringBuilder parameters = new StringBuilder();

    private EsriWkt(EpsgTable.Entry entry) {
        this.entry = entry;
        details = EpsgTable.detailsOf(entry);
        system = entry.system();
    }

    /** Empty for an unknown system, and for one whose projection has no form here. The text ends with the EPSG code. */
    static Optional<String> of(int code) {
        return EpsgTable.withCode(code).filter(entry -> Crs.isKnown(code)).flatMap(entry -> new EsriWkt(entry).text());
    }

    private Optional<String> text() {
        String authority = ",AUTHORITY[\"EPSG\"," + entry.code() + "]]";
        if (entry.isGeographic()) {
            return Optional.of(geographic() + authority);
        }
        double unit = entry.metresPerUnit();
        add("False_Easting", entry.falseEasting() / unit);
        add("False_Northing", entry.falseNorthing() / unit);
        String unitName = unit == 1
                ? "Meter"
                : unit == Units.METRES_PER_FOOT ? "Foot" : entry.definition().contains("us-ft") ? "Foot_US" : "Unit";
        return Optional.ofNullable(addProjection())
                .map(method -> "PROJCS[" + quoted(entry.name()) + "," + geographic() + "],PROJECTION[\"" + method
                        + "\"]" + parameters + ",UNIT[\"" + unitName + "\"," + number(unit) + "]" + authority);
    }

    private boolean isWebMercator() {
        return entry.text("nadgrids").isPresent() && entry.method().equals("merc");
    }

    /** Without its closing bracket. */
    private String geographic() {
        String datum = details.esriDatum().isEmpty()
                ? details.datum()
                : details.esriDatum().substring("D_".length());
        double radius = isWebMercator()
                ? WGS84_RADIUS
                : system.getDatum().getEllipsoid().getA();
        double inverse = isWebMercator() ? WGS84_INVERSE_FLATTENING : inverseFlattening();
        ProjCoordinate meridian = new ProjCoordinate(0, 0);
        system.getProjection().getPrimeMeridian().toGreenwich(meridian);
        String meridianName = entry.text("pm")
                .map(name -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1))
                .orElse("Greenwich");
        return "GEOGCS[" + quoted("GCS_" + datum) + ",DATUM[" + quoted("D_" + datum) + ",SPHEROID["
                + quoted(details.ellipsoid().replace("WGS 84", "WGS 1984")) + "," + number(radius) + ","
                + number(inverse) + "]],PRIMEM[" + quoted(meridianName) + "," + number(Math.toDegrees(meridian.x))
                + "],UNIT[\"Degree\",0.0174532925199433]";
    }

    /** Zero for a sphere. */
    private double inverseFlattening() {
        double squared = system.getDatum().getEllipsoid().getEccentricitySquared();
        return squared == 0 ? 0 : Numbers.rounded((1 + Math.sqrt(1 - squared)) / squared, 12);
    }

    /** Adds the parameters of the projection, and returns its name, or null. */
    private String addProjection() {
        return switch (entry.method()) {
            case "tmerc", "utm" ->
                entry.text("axis").isEmpty()
                        ? withOrigin("Transverse_Mercator", true)
                        : withOrigin("Transverse_Mercator_South_Orientated", true);
            case "cass" -> withOrigin("Cassini", true);
            case "sterea" -> withOrigin("Double_Stereographic", true);
            case "laea" -> withOrigin("Lambert_Azimuthal_Equal_Area", false);

            case "lcc" -> conic("Lambert_Conformal_Conic");
            case "aea" -> conic("Albers");
            case "merc" -> mercator();
            case "stere" -> polar();
            case "somerc" -> oblique("Hotine_Oblique_Mercator_Azimuth_Center");
            case "omerc" -> skew();
            case "krovak" -> krovak();
            case "nzmg" -> {
                add("Longitude_Of_Origin", entry.centralMeridian());
                add("Latitude_Of_Origin", entry.number(0, "lat_0"));
                yield "New_Zealand_Map_Grid";
            }
            default -> null;
        };
    }

    private String withOrigin(String method, boolean scaled) {
        add("Central_Meridian", entry.centralMeridian());
        if (scaled) {
            add("Scale_Factor", entry.scale());
        }
        add("Latitude_Of_Origin", entry.number(0, "lat_0"));
        return method;
    }

    private String conic(String method) {
        add("Standard_Parallel_1", entry.number(0, "lat_1"));
        entry.text("lat_2").ifPresent(second -> add("Standard_Parallel_2", Double.parseDouble(second)));
        return withOrigin(method, entry.text("lat_2").isEmpty());
    }

    /** Esri gives the latitude of true scale, at which k = cos / sqrt(1 - e^2 sin^2). */
    private String mercator() {
        double squared = system.getDatum().getEllipsoid().getEccentricitySquared();
        double scale = entry.scale() * entry.scale();
        add("Central_Meridian", entry.centralMeridian());
        add(
                "Standard_Parallel_1",
                entry.number(Math.toDegrees(Math.asin(Math.sqrt((1 - scale) / (1 - scale * squared)))), "lat_ts"));
        if (isWebMercator()) {
            add("Auxiliary_Sphere_Type", 0);
        }
        return isWebMercator() ? "Mercator_Auxiliary_Sphere" : "Mercator";
    }

    private String polar() {
        if (Math.abs(entry.number(90, "lat_ts")) == 90) {
            return withOrigin("Stereographic", true);
        }
        add("Central_Meridian", entry.centralMeridian());
        add("Standard_Parallel_1", entry.number(0, "lat_ts"));
        return entry.number(0, "lat_0") > 0 ? "Stereographic_North_Pole" : "Stereographic_South_Pole";
    }

    private String oblique(String method) {
        add("Scale_Factor", entry.scale());
        add("Azimuth", entry.number(90, "alpha"));
        add("Longitude_Of_Center", entry.centralMeridian());
        add("Latitude_Of_Center", entry.number(0, "lat_0"));
        return method;
    }

    private String skew() {
        String method = oblique(
                "Rectified_Skew_Orthomorphic_" + (entry.text("no_uoff").isPresent() ? "Natural_Origin" : "Center"));
        add("XY_Plane_Rotation", entry.number(0, "gamma", "alpha"));
        return method;
    }

    /** With x to the east and y to the north, as Proj4J has it. */
    private String krovak() {
        add("Pseudo_Standard_Parallel_1", 78.5);
        String method = oblique("Krovak");
        add("X_Scale", -1);
        add("Y_Scale", 1);
        add("XY_Plane_Rotation", 90);
        return method;
    }

    private void add(String name, double value) {
        parameters
                .append(",PARAMETER[\"")
                .append(name)
                .append("\",")
                .append(number(value))
                .append(']');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Numbers.rounded(value, 15)).toPlainString();
    }

    private static String quoted(String name) {
        return '"' + name.replaceAll("[^A-Za-z0-9]+", "_").replaceFirst("_$", "") + '"';
    }
}
