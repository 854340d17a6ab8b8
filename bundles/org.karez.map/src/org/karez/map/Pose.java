package org.karez.map;

/** A position on the screen, a direction as its cosine and sine, and the length of what is there. */
record Pose(double x, double y, double cos, double sin, double length) {
    static Pose upright(double x, double y) {
        return new Pose(x, y, 1, 0, 0);
    }

    Pose reversed() {
        return new Pose(x, y, -cos, -sin, length);
    }

    Pose ahead(double distance) {
        return new Pose(x + distance * cos, y + distance * sin, cos, sin, length);
    }

    /** Turns the x and y of a shape's corners, scales them and puts them here. */
    double[] place(double size, double... shape) {
        double[] placed = new double[shape.length];
        for (int i = 0; i < shape.length; i += 2) {
            placed[i] = x + size * (shape[i] * cos - shape[i + 1] * sin);
            placed[i + 1] = y + size * (shape[i] * sin + shape[i + 1] * cos);
        }
        return placed;
    }
}
