package org.karez.map;

/**
 * All that one picture of the map shows. Equal frames give equal pictures.
 *
 * @param zoom in percent of the scale that shows the whole network
 * @param flows by link, for arrows; empty if there are no results
 */
public record MapFrame(
        Scene scene,
        Viewport view,
        double zoom,
        MapAppearance look,
        ElementShading nodes,
        ElementShading links,
        float[] flows,
        SelectionMask selection) {
    public static final float[] NO_FLOWS = {};
}
