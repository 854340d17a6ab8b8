package org.karez.reports.draw;

/** A rectangle, whose y grows downwards. */
public record Area(double x, double y, double width, double height) {
    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public boolean contains(double atX, double atY) {
        return atX >= x && atX <= right() && atY >= y && atY <= bottom();
    }

    /** This area with a margin taken off each side. It never becomes empty. */
    public Area inset(double left, double top, double right, double bottom) {
        return new Area(x + left, y + top, Math.max(width - left - right, 1), Math.max(height - top - bottom, 1));
    }

    /** The x and y of the corners, with the first again at the end. */
    public double[] corners() {
        return new double[] {x, y, right(), y, right(), bottom(), x, bottom(), x, y};
    }
}
