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

    /** With something taken off each side. It keeps a size. */
    public Area inset(double left, double top, double right, double bottom) {
        return new Area(x + left, y + top, Math.max(width - left - right, 1), Math.max(height - top - bottom, 1));
    }

    /** Their x and y, with the first again at the end. */
    public double[] corners() {
        return new double[] {x, y, right(), y, right(), bottom(), x, bottom(), x, y};
    }
}
