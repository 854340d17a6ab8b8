package org.karez.map.layer;

import org.karez.model.Network;

/**
 * A layer of the map, declared in the extension point {@code org.karez.map.layers}. The class needs a public
 * constructor without parameters. Each map makes an instance of its own, and paints it on one thread at a time.
 */
public interface MapLayer {
    /**
     * Draws the layer. The workbench calls this whenever the view, the model, the results or the time changes, so it
     * must be quick, and must not change the model. If it throws an exception, the map says so and shows the rest.
     */
    void paint(MapGraphics graphics, MapView view);

    /**
     * Whether a model has anything for this layer to show. While it has not, it is not painted, and does not make
     * the map be painted again after every edit. It must be quick.
     */
    default boolean appliesTo(Network network) {
        return true;
    }
}
