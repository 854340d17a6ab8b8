package org.karez.basemap;

import org.karez.model.geometry.Box;

/** A tile of the Web Mercator grid. Rows count from the north, as in XYZ addresses. */
record Tile(int zoom, int column, int row) {
    static final int HIGHEST_ZOOM = 24;

    /** The length of the equator, in metres. */
    static final double WORLD = 2 * Math.PI * 6_378_137;

    /** The tile that contains this one, some levels up. */
    Tile ancestor(int levels) {
        return new Tile(zoom - levels, column >> levels, row >> levels);
    }

    Box box() {
        double side = WORLD / (1 << zoom);
        double left = column * side - WORLD / 2;
        double top = WORLD / 2 - row * side;
        return new Box(left, top - side, left + side, top);
    }
}
