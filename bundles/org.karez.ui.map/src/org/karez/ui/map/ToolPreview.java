package org.karez.ui.map;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.karez.map.Viewport;
import org.karez.model.geometry.Point;
import org.karez.ui.widget.Theme;

/** What a tool is about to do: dashed lines and dots, in map coordinates. */
final class ToolPreview extends Overlay {
    private static final int FLASH_STEPS = 12;

    private final MapState state;
    private List<List<Point>> lines = List.of();
    private List<Point> dots = List.of();
    private boolean filled;
    private Point flashed;
    private int flashStep;

    ToolPreview(MapState state) {
        this.state = state;
    }

    void clear() {
        if (!lines.isEmpty() || !dots.isEmpty()) {
            show(List.of(), List.of());
        }
    }

    void show(List<List<Point>> paths, List<Point> points) {
        lines = paths;
        dots = points;
        filled = false;
        repaint();
    }

    void showArea(List<Point> outline) {
        show(List.of(outline), List.of());
        filled = true;
    }

    /** Draws the eye to the middle of a path, with a ring that closes in. */
    void flash(List<Point> path, Control canvas) {
        flashed = path.get((path.size() - 1) / 2).towards(path.get(path.size() / 2), 0.5);
        flashStep = FLASH_STEPS;
        tick(canvas);
    }

    private void tick(Control canvas) {
        if (!canvas.isDisposed() && flashStep > 0) {
            flashStep--;
            repaint();
            canvas.getDisplay().timerExec(35, () -> tick(canvas));
        }
    }

    @Override
    void draw(Graphics graphics) {
        Color colour = Theme.color(state.look().selected());
        graphics.setForegroundColor(colour);
        graphics.setBackgroundColor(colour);
        graphics.setLineWidth(2);
        if (flashStep > 0) {
            int radius = 10 + 4 * flashStep;
            Point middle = state.view().toScreen(flashed);
            graphics.drawOval(pixel(middle.x()) - radius, pixel(middle.y()) - radius, 2 * radius, 2 * radius);
        }
        for (Point dot : dots) {
            Point middle = state.view().toScreen(dot);
            graphics.fillOval(pixel(middle.x()) - 4, pixel(middle.y()) - 4, 8, 8);
        }
        graphics.setLineStyle(SWT.LINE_DASH);
        for (List<Point> line : lines) {
            int[] corners = onScreen(state.view(), line);
            if (filled) {
                graphics.setAlpha(35);
                graphics.fillPolygon(corners);
                graphics.setAlpha(255);
                graphics.drawPolygon(corners);
            } else {
                graphics.drawPolyline(corners);
            }
        }
    }

    static int[] onScreen(Viewport view, List<Point> path) {
        return path.stream()
                .map(view::toScreen)
                .flatMapToInt(point -> IntStream.of(pixel(point.x()), pixel(point.y())))
                .toArray();
    }
}
