package org.karez.map;

/** The contours of the value that nodes are coloured by. */
public final class ContourLayer extends BuiltInLayer {
    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        content.contours().ifPresent(contours -> {
            contours.paint(graphics.surface, content.frame());
            graphics.hasContours = true;
        });
    }
}
