package org.karez.ui.map;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.karez.ui.widget.Theme;

/** A figure that covers the map, draws in its screen coordinates, and lets the mouse through. */
abstract class Overlay extends Figure {
    private final Map<Map.Entry<String, Font>, Dimension> sizes = new HashMap<>();

    abstract void draw(Graphics graphics);

    @Override
    protected void paintFigure(Graphics graphics) {
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        draw(graphics);
        graphics.popState();
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return false;
    }

    /** Window systems misdraw what lies very far out. */
    static int pixel(double position) {
        return (int) Math.round(Math.clamp(position, -1e6, 1e6));
    }

    int width(String text, Font font) {
        return measure(text, font).width;
    }

    int lineHeight(Font font) {
        return measure("X", font).height;
    }

    /** Measuring is slow, and each frame has much the same texts. */
    private Dimension measure(String text, Font font) {
        if (sizes.size() > 5000) {
            sizes.clear();
        }
        return sizes.computeIfAbsent(Map.entry(text, font), key -> FigureUtilities.getStringExtents(text, font));
    }

    /** A panel that floats over the map, in the theme's colours. Text is then drawn in the theme's too. */
    static void card(Graphics graphics, int x, int y, int width, int height) {
        org.eclipse.draw2d.geometry.Rectangle box = new org.eclipse.draw2d.geometry.Rectangle(x, y, width, height);
        graphics.setBackgroundColor(Theme.SURFACE.color());
        graphics.setAlpha(245);
        graphics.fillRoundRectangle(box, 10, 10);
        graphics.setAlpha(255);
        graphics.setForegroundColor(Theme.LINE.color());
        graphics.drawRoundRectangle(box, 10, 10);
        graphics.setForegroundColor(Theme.TEXT.color());
    }
}
