package org.karez.map;

/** A position on the screen, a direction as its cosine and sine, and the length of what is there. */
record SymbolPlacement(double x, double y, double cos, double sin, double length) {
    static SymbolPlacement upright(double x, double y) {
        return new SymbolPlacement(x, y, 1, 0, 0);
    }

    SymbolPlacement reversed() {
        return new SymbolPlacement(x, y, -cos, -sin, length);
    }

    SymbolPlacement ahead(double distance) {
        return new SymbolPlacement(x + distance * cos, y + distance * sin, cos, sin, length);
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
