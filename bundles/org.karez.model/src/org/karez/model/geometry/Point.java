package org.karez.model.geometry;

/** A position on the map, or a point of a curve. */
public record Point(double x, double y) {
    private static final double EQUATORIAL_RADIUS = 6_378_137;
    private static final double ECCENTRICITY_SQUARED = 0.006_694_379_99;

    /** Reads what {@link #toString} writes. */
    public static Point parse(String text) {
        int space = text.indexOf(' ');
        return new Point(Double.parseDouble(text.substring(0, space)), Double.parseDouble(text.substring(space + 1)));
    }

    /** The point that lies a fraction of the way to another. */
    public Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }

    public double distanceTo(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** The point of a straight line between two others that is nearest to this one. */
    public Point nearestOn(Point from, Point to) {
        double across = to.x - from.x;
        double up = to.y - from.y;
        double square = across * across + up * up;
        return square == 0
                ? from
                : from.towards(to, Math.clamp(((x - from.x) * across + (y - from.y) * up) / square, 0, 1));
    }

    /** This point with the fewest decimals that keep it within a tolerance. */
    public Point rounded(double tolerance) {
        double scale = Math.pow(10, Math.clamp(Math.ceil(-Math.log10(tolerance)), 0, 15));
        return new Point(Math.rint(x * scale) / scale + 0.0, Math.rint(y * scale) / scale + 0.0);
    }

    /** The distance between nearby longitudes and latitudes, from the curvature of the WGS 84 ellipsoid half-way. */
    public double metresTo(Point other) {
        double latitude = Math.toRadians((y + other.y) / 2);
        double flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) * Math.sin(latitude);
        double radius = EQUATORIAL_RADIUS / Math.sqrt(flattening);
        return Math.hypot(
                radius * Math.cos(latitude) * Math.toRadians(Math.IEEEremainder(other.x - x, 360)),
                radius * (1 - ECCENTRICITY_SQUARED) / flattening * Math.toRadians(other.y - y));
    }

    @Override
    public String toString() {
        return x + " " + y;
    }
}
