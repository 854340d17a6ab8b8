package org.karez.ui.map;

import java.util.Set;
import org.eclipse.draw2d.Graphics;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.karez.map.MapStyle;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.ui.widget.Theme;

/** Marks a small selection over the finished picture, so that a click does not have the network drawn again. */
final class SelectionHighlight extends Overlay {
    private static final int MOST = 40;

    private final MapState state;

    SelectionHighlight(MapState state) {
        this.state = state;
    }

    static boolean shows(Set<EObject> selection) {
        return selection.size() <= MOST;
    }

    @Override
    void draw(Graphics graphics) {
        Color colour = Theme.color(state.look().selected());
        graphics.setForegroundColor(colour);
        graphics.setBackgroundColor(colour);
        graphics.setLineCap(SWT.CAP_ROUND);
        graphics.setLineJoin(SWT.JOIN_ROUND);
        for (EObject object : shows(state.document.selection()) ? state.document.selection() : Set.<EObject>of()) {
            int[] path = ToolPreview.onScreen(state.view(), HoverFeedback.placesOf(object));
            if (object instanceof Link) {
                graphics.setAlpha(130);
                graphics.setLineWidth(state.look().whole(MapStyle.LINK_SIZE) + 6);
                graphics.drawPolyline(path);
            } else if (object instanceof Node && path.length > 0) {
                int radius = object instanceof Junction ? state.look().whole(MapStyle.NODE_SIZE) / 2 + 6 : 16;
                graphics.setAlpha(200);
                graphics.setLineWidth(4);
                graphics.drawOval(path[0] - radius, path[1] - radius, 2 * radius, 2 * radius);
            }
        }
    }
}
