package org.karez.map;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.layer.MapGraphics;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;

/** What layers draw with. Shapes go to a surface at once, and texts are collected to be written over them. */
final class SurfaceGraphics implements MapGraphics {
    /** Writing text is slow, and more than this could not be read. */
    private static final int MAXIMUM_TEXTS_PER_LAYER = 2000;
    /** In points. A larger circle is drawn as a polygon. */
    private static final double LARGEST_DISC = 16;

    final Surface surface;
    final MapText.Metrics metrics;
    /** The texts of the layers that have been painted so far. */
    final List<MapText> texts = new ArrayList<>();

    final Set<String> attributions = new LinkedHashSet<>();
    final Set<String> warnings = new LinkedHashSet<>();
    boolean hasContours;
    private final Optional<Runnable> repainter;
    private final int background;

    private final Viewport view;
    private final MapFont font;
    private int firstText;

    SurfaceGraphics(Surface surface, MapFrame frame, MapText.Metrics metrics, Optional<Runnable> repainter) {
        this.surface = surface;
        this.repainter = repainter;
        background = frame.look().ground();
        this.metrics = metrics;
        view = frame.view();
        font = MapFont.ofNotation(frame.look());
    }

    void beginLayer() {
        firstText = texts.size();
    }

    /** The texts that have been placed since the layer began. */
    List<MapText> textsOfLayer() {
        return List.copyOf(texts.subList(firstText, texts.size()));
    }

    /** Keeps a text if any of it is on the screen. */
    void place(MapText text) {
        Point at = text.topLeft();
        boolean begins =
                at.x() < view.width() && at.y() < view.height() && texts.size() - firstText < MAXIMUM_TEXTS_PER_LAYER;
        if (begins
                && at.y() + metrics.height(text.font()) > 0
                && (at.x() >= 0 || at.x() + metrics.width(text.text(), text.font()) > 0)) {
            texts.add(text);
        }
    }

    @Override
    public void drawLine(List<Point> path, double width, int colour) {
        if (!(width > 0) || !areFinite(path)) {
            return;
        }
        double drawn = Math.min(width, view.width() + view.height());
        for (int i = 1; i < path.size(); i++) {
            Point from = path.get(i - 1);
            Point to = path.get(i);
            surface.line(from.x(), from.y(), to.x(), to.y(), drawn, rgb(colour));
        }
        // Documents give lines round ends and joints by themselves, and pixels do not.
        if (drawn > 2 && path.size() > 1 && surface instanceof Raster) {
            path.forEach(corner -> fillCircle(corner, drawn / 2, colour));
        }
    }

    @Override
    public void fillPolygon(List<Point> outline, int colour, double opacity) {
        if (outline.size() > 2 && opacity > 0 && areFinite(outline)) {
            surface.area(
                    outline.stream()
                            .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y()))
                            .toArray(),
                    rgb(colour),
                    Math.min(opacity, 1));
        }
    }

    @Override
    public void fillCircle(Point centre, double radius, int colour) {
        if (!(radius > 0)
                || !new Box(-radius, -radius, view.width() + radius, view.height() + radius)
                        .contains(centre.x(), centre.y())) {
            return;
        }
        if (radius <= LARGEST_DISC) {
            surface.disc(centre.x(), centre.y(), radius, rgb(colour));
        } else {
            // With this many corners the sides stay within a tenth of a point of the circle.
            int corners = (int) Math.min(8 * Math.sqrt(radius), 2000);
            fillPolygon(
                    IntStream.range(0, corners)
                            .mapToDouble(i -> 2 * Math.PI * i / corners)
                            .mapToObj(angle -> new Point(
                                    centre.x() + radius * Math.cos(angle), centre.y() + radius * Math.sin(angle)))
                            .toList(),
                    colour,
                    1);
        }
    }

    @Override
    public void drawText(String text, Point topLeft, int colour) {
        place(new MapText(Names.printable(text), topLeft, font, rgb(colour), false, null));
    }

    @Override
    public double textWidth(String text) {
        return metrics.width(Names.printable(text), font);
    }

    @Override
    public double textHeight() {
        return metrics.height(font);
    }

    @Override
    public double pixelsPerPoint() {
        return surface.density();
    }

    @Override
    public void drawImage(int[] pixels, int columns, Point topLeft, Point bottomRight) {
        if (columns > 0 && pixels.length >= columns && areFinite(List.of(topLeft, bottomRight))) {
            surface.pixels(background, raster -> raster.image(pixels, columns, topLeft, bottomRight));
        }
    }

    @Override
    public void showAttribution(String text) {
        if (!text.isBlank()) {
            attributions.add(text.strip());
        }
    }

    @Override
    public void showWarning(String text) {
        warnings.add(text);
    }

    @Override
    public Optional<Runnable> repainter() {
        return repainter;
    }

    /** Drops the alpha that a colour from another library may have. */
    private static int rgb(int colour) {
        return colour & 0xffffff;
    }

    private static boolean areFinite(List<Point> points) {
        return points.stream().allMatch(point -> Double.isFinite(point.x()) && Double.isFinite(point.y()));
    }
}
