package org.karez.map;

/** The links and nodes, with their symbols and flow arrows. */
public final class NetworkLayer extends BuiltInLayer {
    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        NetworkPainter painter = new NetworkPainter(graphics.surface, content.frame());
        if (graphics.hasContours) {
            painter.paintNetworkOverContours();
        } else {
            painter.paintNetwork();
        }
    }
}
