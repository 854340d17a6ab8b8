package org.karez.map;

/**
 * All that one picture of the map shows. Equal frames give equal pictures.
 *
 * @param zoom in percent of the scale that shows the whole network
 * @param flows by link, for arrows; empty if there are no results
 */
public record Frame(
        Scene scene,
        Viewport view,
        double zoom,
        Look look,
        Shading nodes,
        Shading links,
        float[] flows,
        Marks selection) {
    public static final float[] NO_FLOWS = {};
}
