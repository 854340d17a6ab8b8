package org.karez.ui.basemap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.karez.basemap.Affine;
import org.karez.map.ElementShading;
import org.karez.map.LayerStack;
import org.karez.map.MapAppearance;
import org.karez.map.MapContent;
import org.karez.map.MapFont;
import org.karez.map.MapFrame;
import org.karez.map.MapText;
import org.karez.map.Raster;
import org.karez.map.Scene;
import org.karez.map.SelectionMask;
import org.karez.map.Viewport;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.WritingSystems;
import org.karez.ui.desk.Background;
import org.karez.ui.widget.Rasters;
import org.karez.ui.widget.ScreenPen;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A small map to click on: a sketch of a network and numbered marks, over the layers of a base map. */
final class PreviewMap {
    private static final int MARK = 0xd9480f;
    private static final int MOST_DOTS = 2000;

    /** In points. A press that moves no further is a click. */
    private static final int CLICK = 3;

    private final Canvas canvas;
    private final LayerStack layers;
    private final Consumer<Point> onClick;
    private Network world = Networks.create();
    private List<List<Point>> paths = List.of();
    private Affine placement;
    private Map<String, Point> marks = Map.of();
    private Box home = new Box(0, 0, 1, 1);

    /** Null while it shows its home. */
    private Viewport moved;

    private Point pressed;
    private Viewport pressedIn;
    private boolean dragged;

    PreviewMap(Composite parent, String tip, Consumer<Point> onClick) {
        this.onClick = onClick;
        canvas = Widgets.filling(new Canvas(parent, SWT.BORDER | SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT) {}, 500, 240);
        canvas.setData(tip);
        canvas.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_CROSS));
        canvas.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = tip));
        layers = new LayerStack(Background.fromAnyThread(canvas, canvas::redraw));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> {
            pressed = new Point(event.x, event.y);
            pressedIn = view();
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, event -> drag(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> moveTo(view().zoomed(event.count > 0 ? 1.5 : 1 / 1.5, event.x, event.y)));
    }

    private void drag(Point to) {
        dragged |= pressed != null && pressed.distanceTo(to) > CLICK;
        if (pressed != null && dragged) {
            moveTo(pressedIn.panned(to.x() - pressed.x(), to.y() - pressed.y()));
        }
    }

    private void release(Event event) {
        if (pressed != null && !dragged && event.button == 1) {
            moved = view();
            onClick.accept(view().tidy(view().toMap(event.x, event.y)));
        } else if (!dragged && event.button == 3) {
            moveTo(null);
        }
        pressed = null;
    }

    private void moveTo(Viewport next) {
        moved = next;
        canvas.redraw();
    }

    Viewport view() {
        Rectangle area = canvas.getClientArea();
        return moved == null
                ? Viewport.fitting(home, world.getMap().getUnits() == MapUnits.DEGREES, area.width, area.height)
                : moved.resized(area.width, area.height);
    }

    /** Takes a network that has only a coordinate system and layers. */
    void setWorld(Network layered) {
        world = layered;
        canvas.redraw();
    }

    void fit(Box box) {
        home = box;
        moveTo(null);
    }

    /** The lines are drawn where the transformation puts them, or not at all if that is null. */
    void show(List<List<Point>> lines, Affine transform, Map<String, Point> numbered) {
        paths = lines;
        placement = transform;
        marks = numbered;
        canvas.redraw();
    }

    private void paint(GC gc) {
        Viewport view = view();
        MapAppearance look = new MapAppearance(world, Theme.isDark());
        MapFrame frame = new MapFrame(
                new Scene(world),
                view,
                100,
                look,
                ElementShading.NONE,
                ElementShading.NONE,
                MapFrame.NO_FLOWS,
                SelectionMask.NONE);
        Raster raster = new Raster(view.width(), view.height(), new ScreenPen(gc, canvas).density());
        raster.fill(look.ground());
        gc.setFont(Theme.font(null, 8, SWT.NORMAL));
        List<MapText> texts = layers.paint(
                raster,
                new MapContent(
                        frame,
                        world,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        element -> "",
                        element -> ""),
                new GcMetrics(gc));
        if (placement != null) {
            paths.forEach(path -> sketch(
                    path.stream().map(placement::apply).map(view::toScreen).toList(), raster, look));
        }
        marks.values().stream().map(view::toScreen).forEach(at -> {
            raster.disc(at.x(), at.y(), 6, look.ground());
            raster.disc(at.x(), at.y(), 4.5, MARK);
        });
        Rasters.draw(gc, raster, canvas.getClientArea());
        gc.setBackground(Theme.color(look.ground()));
        texts.forEach(text -> write(gc, text.text(), text.topLeft(), text.colour()));
        gc.setFont(Theme.font(null, 9, SWT.BOLD));
        marks.forEach((number, place) ->
                write(gc, number, new Point(view.screenX(place.x()) + 7, view.screenY(place.y()) - 18), MARK));
    }

    private void sketch(List<Point> path, Raster raster, MapAppearance look) {
        for (int i = 1; i < path.size(); i++) {
            raster.line(
                    path.get(i - 1).x(),
                    path.get(i - 1).y(),
                    path.get(i).x(),
                    path.get(i).y(),
                    1.5,
                    look.link());
        }
        if (paths.size() <= MOST_DOTS) {
            Stream.of(path.getFirst(), path.getLast()).forEach(end -> raster.disc(end.x(), end.y(), 2.5, look.ink()));
        }
    }

    private void write(GC gc, String text, Point at, int colour) {
        if (Math.abs(at.x()) + Math.abs(at.y()) < Short.MAX_VALUE) {
            gc.setForeground(Theme.color(colour));
            gc.drawString(WritingSystems.directed(text), (int) at.x(), (int) at.y());
        }
    }

    /** All of the layers' texts are written in one small font. */
    private record GcMetrics(GC gc) implements MapText.Metrics {
        @Override
        public double width(String text, MapFont font) {
            return gc.stringExtent(text).x;
        }

        @Override
        public double height(MapFont font) {
            return gc.getFontMetrics().getHeight();
        }
    }
}
