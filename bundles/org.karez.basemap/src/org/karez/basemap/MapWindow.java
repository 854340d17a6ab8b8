package org.karez.basemap;

import org.karez.model.geometry.Box;

/**
 * The part of a map that layers are drawn for.
 *
 * @param box in the map's coordinates
 * @param width in points
 * @param density pixels per point
 * @param epsg the map's coordinate system, or zero
 */
record MapWindow(Box box, int width, int height, double density, int epsg) {
    int columns() {
        return Math.max((int) Math.round(width * density), 1);
    }

    int rows() {
        return Math.max((int) Math.round(height * density), 1);
    }

    Picture blank() {
        return Picture.blank(columns(), rows());
    }
}
