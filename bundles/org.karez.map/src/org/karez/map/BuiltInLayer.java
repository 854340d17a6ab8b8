package org.karez.map;

import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;

/**
 * One of Karez's own layers. These draw from the flat arrays of a {@link Scene} for speed, and what they draw depends
 * only on the frame, the contours and the backdrop, unless it is text.
 */
abstract class BuiltInLayer implements MapLayer {
    abstract void paint(SurfaceGraphics graphics, MapContent content);

    /** Whether it places only text, so that it can be painted again without the shapes. */
    boolean isText() {
        return false;
    }

    @Override
    public final void paint(MapGraphics graphics, MapView view) {
        paint((SurfaceGraphics) graphics, (MapContent) view);
    }
}
