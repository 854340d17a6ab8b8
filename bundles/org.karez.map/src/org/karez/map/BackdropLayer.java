package org.karez.map;

/** The picture under the network. */
public final class BackdropLayer extends BuiltInLayer {
    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        content.backdrop().ifPresent(painter -> graphics.surface.pixels(content.backgroundColour(), painter));
    }
}
