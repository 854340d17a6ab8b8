package org.karez.ui.tests;

import org.karez.map.layer.MapGraphics;
import org.karez.map.layer.MapLayer;
import org.karez.map.layer.MapView;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.simulation.variables.Variables;

/**
 * A plug-in's layer: a green disc on each junction whose pressure is above 30. It fails if an elevation is negative.
 */
public final class HighPressureLayer implements MapLayer {
    static final int GREEN = 0x00c853;

    @Override
    public void paint(MapGraphics graphics, MapView view) {
        for (Node node : view.nodesInView()) {
            if (node instanceof Junction junction && junction.getElevation() < 0) {
                throw new IllegalArgumentException("below the sea");
            }
            if (node instanceof Junction
                    && view.moment()
                            .filter(now -> now.value(Variables.PRESSURE, node) > 30)
                            .isPresent()) {
                Point at = view.toScreen(node.getPosition());
                graphics.fillCircle(at, 14, GREEN);
                graphics.drawText("High at " + node.getId(), new Point(at.x() + 12, at.y() + 12), view.textColour());
            }
        }
    }
}
