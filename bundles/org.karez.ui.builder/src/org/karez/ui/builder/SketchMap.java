package org.karez.ui.builder;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.karez.map.Raster;
import org.karez.map.Viewport;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.widget.Rasters;
import org.karez.ui.widget.ScreenPen;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A small map of lines and points, which can be zoomed with the wheel and dragged. A right click shows all of it. */
final class SketchMap {
    static final int FAINT = 0xa8b0b8;
    static final int CHOSEN = 0x0072b2;
    static final int SOURCE = 0x009e73;
    static final int TROUBLE = 0xd9480f;

    /** Paths of one colour. A path of one point is a dot. */
    record Shapes(List<List<Point>> paths, int colour, double size) {}

    private final Canvas canvas;
    private List<Shapes> shapes = List.of();
    private Box home;

    /** Null while it shows its home. */
    private Viewport moved;

    private Point pressed;

    SketchMap(Composite parent) {
        canvas = BuildWizard.named(
                Widgets.filling(new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT) {}, 420, 200),
                "map",
                BuildWizard.TEXTS.get("preview"));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> pressed = event.button == 1 ? new Point(event.x, event.y) : null);
        canvas.addListener(SWT.MouseUp, event -> {
            pressed = null;
            moveTo(event.button == 3 ? null : moved);
        });
        canvas.addListener(SWT.MouseMove, event -> {
            if (pressed != null) {
                moveTo(view().panned(event.x - pressed.x(), event.y - pressed.y()));
                pressed = new Point(event.x, event.y);
            }
        });
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> moveTo(view().zoomed(event.count > 0 ? 1.5 : 1 / 1.5, event.x, event.y)));
    }

    static Optional<Box> around(List<List<Point>> paths) {
        return paths.stream().flatMap(path -> Box.around(path).stream()).reduce(Box::union);
    }

    /** Later shapes lie on top. The view stays as the user left it, unless its home changes. */
    void show(List<Shapes> all, Box whole) {
        shapes = all;
        moved = Objects.equals(whole, home) ? moved : null;
        home = whole;
        canvas.redraw();
    }

    private void moveTo(Viewport next) {
        moved = next;
        canvas.redraw();
    }

    private Viewport view() {
        Rectangle area = canvas.getClientArea();
        return moved == null
                ? Viewport.fitting(home == null ? new Box(0, 0, 1, 1) : home, false, area.width, area.height)
                : moved.resized(area.width, area.height);
    }

    private void paint(GC gc) {
        Viewport view = view();
        Raster raster = new Raster(view.width(), view.height(), new ScreenPen(gc, canvas).density());
        raster.fill(Theme.SURFACE.rgb());
        for (Shapes each : shapes) {
            for (List<Point> path : each.paths) {
                Point from = path.isEmpty() ? null : view.toScreen(path.getFirst());
                if (path.size() == 1) {
                    raster.disc(from.x(), from.y(), each.size, each.colour);
                }
                for (int i = 1; i < path.size(); i++) {
                    Point to = view.toScreen(path.get(i));
                    raster.line(from.x(), from.y(), to.x(), to.y(), each.size, each.colour);
                    from = to;
                }
            }
        }
        Rasters.draw(gc, raster, canvas.getClientArea());
    }
}
