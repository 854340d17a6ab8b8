package org.karez.model.geometry;

/** A position on the map, or a point of a curve. */
public record Point(double x, double y) {
    /** Reads what {@link #toString} writes. */
    public static Point parse(String text) {
        int space = text.indexOf(' ');
        return new Point(Double.parseDouble(text.substring(0, space)), Double.parseDouble(text.substring(space + 1)));
    }

    @Override
    public String toString() {
        return x + " " + y;
    }
}
