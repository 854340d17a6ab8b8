package org.karez.reports.draw;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.karez.map.Contours;
import org.karez.map.ElementShading;
import org.karez.map.LayerStack;
import org.karez.map.Legend;
import org.karez.map.MapAppearance;
import org.karez.map.MapContent;
import org.karez.map.MapFrame;
import org.karez.map.MapStyle;
import org.karez.map.MapText;
import org.karez.map.PipeWidths;
import org.karez.map.Raster;
import org.karez.map.ScaleBar;
import org.karez.map.Scene;
import org.karez.map.SelectionMask;
import org.karez.map.Triangulation;
import org.karez.map.Viewport;
import org.karez.model.Element;
import org.karez.model.MapUnits;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.karez.reports.content.MapFigure;
import org.karez.simulation.results.Moment;

/** Draws a map with its title, labels, scale bar and legends. Making one is the slow part. */
public final class MapPainter {
    /** With more links than this, a document gets the network as a picture. */
    private static final int MOST_SHAPES = 30_000;

    private static final double LEGEND_HEIGHT = 50;
    private static final double TITLE_HEIGHT = 24;
    private static final Pattern UNIT = Pattern.compile("[(\\uff08]([^()\\uff08\\uff09]+)[)\\uff09]");

    /** The pixels per point of those parts of a document's map that are a bitmap. */
    static final double PRINT_DENSITY = 3;

    private final LayerStack layers;
    private final MapFigure map;
    private final Scene scene;
    private final Contours contours;
    private final ElementShading links;

    public MapPainter(MapFigure map) {
        this(map, new LayerStack());
    }

    /** A map on the screen keeps its layers from one figure to the next. */
    public MapPainter(MapFigure map, LayerStack layers) {
        this.map = map;
        this.layers = layers;
        scene = new Scene(map.network());
        links = MapStyle.PIPES_BY_DIAMETER.isOn(map.network())
                ? map.links().weighted(PipeWidths.of(scene.links()))
                : map.links();
        contours = map.contours() == Contours.Style.NONE || map.nodes().isEmpty()
                ? null
                : new Contours(new Triangulation(scene), map.contours());
    }

    /** The height that suits a width. */
    public double height(double width) {
        double ratio = map.view()
                .map(this::shownBox)
                .or(scene::printedExtent)
                .filter(box -> box.width() > 0)
                .map(box -> Math.clamp(box.height() / box.width(), 0.4, 0.8))
                .orElse(0.4);
        return ratio * width + above() + below();
    }

    private double above() {
        return map.title().isEmpty() ? 0 : TITLE_HEIGHT;
    }

    private double below() {
        return map.nodes().title().isEmpty() && map.links().title().isEmpty() ? 0 : LEGEND_HEIGHT;
    }

    public void paint(Pen pen, Area whole, Palette palette) {
        TextFormat heading = TextFormat.of(13, palette.ink()).inBold();
        pen.text(pen.fitted(map.title(), heading, whole.width()), whole.x(), whole.y() + 10, heading);
        Area area = whole.inset(0, above(), 0, below());
        MapAppearance appearance = new MapAppearance(map.network(), (palette.ground() & 0xff00) < 0x8000);
        MapFrame frame = new MapFrame(
                scene,
                viewport((int) area.width(), (int) area.height()),
                map.view().map(MapFigure.View::zoom).orElse(100.0),
                appearance,
                map.nodes(),
                links,
                map.view().map(MapFigure.View::flows).orElse(MapFrame.NO_FLOWS),
                SelectionMask.NONE);
        pen.clipped(area, () -> {
            paintLayers(pen, area, frame);
            paintScale(pen, area, frame);
        });
        pen.stroke(List.of(area.corners()), palette.line(), 1);
        double x = area.x();
        double width = Math.min(area.width() / 2, 360);
        boolean single = map.nodes().title().isEmpty() || map.links().title().isEmpty();
        for (ElementShading shading : List.of(map.nodes(), map.links())) {
            x += shading.title().isEmpty()
                    ? 0
                    : paintLegend(
                            pen,
                            shading,
                            new Area(x, area.bottom() + 6, width, LEGEND_HEIGHT),
                            single ? area.width() : width - 12,
                            palette);
        }
    }

    /** What a window shows, without the empty ground around the network. A backdrop is not cropped. */
    private Box shownBox(MapFigure.View view) {
        Box seen = view.viewport().box(0);
        return scene.printedExtent()
                .filter(all -> view.backdrop() == null
                        && all.left() < seen.right()
                        && seen.left() < all.right()
                        && all.bottom() < seen.top()
                        && seen.bottom() < all.top())
                .map(all -> new Box(
                        Math.max(all.left(), seen.left()),
                        Math.max(all.bottom(), seen.bottom()),
                        Math.min(all.right(), seen.right()),
                        Math.min(all.top(), seen.top())))
                .orElse(seen);
    }

    private Viewport viewport(int width, int height) {
        return Viewport.fitting(
                map.view().map(this::shownBox).or(scene::printedExtent).orElse(new Box(0, 0, 1, 1)),
                map.network().getMap().getUnits() == MapUnits.DEGREES,
                width,
                height);
    }

    private void paintLayers(Pen pen, Area area, MapFrame frame) {
        int background = frame.look().ground();
        MapContent content = new MapContent(
                frame,
                map.network(),
                map.moment(),
                Optional.ofNullable(contours),
                map.view()
                        .map(MapFigure.View::backdrop)
                        .map(backdrop -> raster -> backdrop.paint(raster, frame.view(), background)),
                this::valueOf,
                element -> unitOf(element instanceof Node ? map.nodes() : map.links()));
        MapTextPainter lettering = new MapTextPainter(pen);
        List<MapText> texts;
        if (pen.density() > 0 || scene.links().size() > MOST_SHAPES) {
            Raster raster =
                    new Raster(content.width(), content.height(), pen.density() > 0 ? pen.density() : PRINT_DENSITY);
            raster.fill(background);
            texts = layers.paint(raster, content, lettering);
            pen.image(raster, new Area(area.x(), area.y(), content.width(), content.height()));
        } else {
            pen.fill(area, background);
            PenSurface surface = new PenSurface(pen, area);
            texts = layers.paint(surface, content, lettering);
            surface.flush();
        }
        texts.forEach(text -> lettering.write(text, area, background));
    }

    private void paintScale(Pen pen, Area area, MapFrame frame) {
        MapAppearance appearance = frame.look();
        MapUnits units = map.network().getMap().getUnits();
        if (scene.printedExtent().isEmpty()) {
            pen.text(
                    PageLayout.TEXTS.get("noMap"),
                    area.x() + area.width() / 2,
                    area.y() + area.height() / 2,
                    TextFormat.of(12, appearance.ink()).at(TextFormat.Anchor.MIDDLE));
        } else if (units != MapUnits.NONE) {
            ScaleBar bar =
                    ScaleBar.of(frame.view(), units, Units.of(map.network()).isMetric());
            double x = area.x() + 10;
            double y = area.bottom() - 10;
            pen.stroke(
                    List.of(new double[] {x, y - 5, x, y, x + bar.points(), y, x + bar.points(), y - 5}),
                    appearance.ink(),
                    1);
            pen.text(bar.label(), x + 5, y - 9, TextFormat.of(10, appearance.ink()));
        }
    }

    private String valueOf(Element element) {
        ElementShading shading = element instanceof Node ? map.nodes() : map.links();
        int index = shading.isEmpty() ? -1 : (element instanceof Node ? scene.nodes() : scene.links()).indexOf(element);
        return index < 0 ? "" : shading.text(index, 2);
    }

    /** A title gives its unit in brackets, as in "Pressure (m)". */
    private static String unitOf(ElementShading shading) {
        Matcher unit = UNIT.matcher(shading.title());
        return unit.find() ? unit.group(1) : "";
    }

    /** Returns the width that it took. */
    private static double paintLegend(Pen pen, ElementShading shading, Area area, double titleWidth, Palette palette) {
        Legend legend = shading.legend();
        TextFormat small = TextFormat.of(10, palette.muted());
        double strip = area.width() - (shading.cutOffCount() > 0 ? 90 : 24);
        double cell = strip / legend.colours().length;
        boolean staggered = legend.names().stream().anyMatch(name -> pen.width(name, small) > cell - 4);
        TextFormat heading = TextFormat.of(11, palette.ink());
        pen.text(pen.fitted(shading.title(), heading, titleWidth), area.x(), area.y() + 8, heading);
        for (int i = 0; i < legend.colours().length; i++) {
            pen.fill(new Area(area.x() + i * cell, area.y() + 18, cell, 8), legend.colours()[i]);
            if (!legend.names().isEmpty()) {
                pen.text(
                        pen.fitted(legend.names().get(i), small, (staggered ? 2 : 1) * cell - 4),
                        area.x() + (i + 0.5) * cell,
                        area.y() + (staggered ? 33 + 9 * (i % 2) : 35),
                        small.at(TextFormat.Anchor.MIDDLE));
            } else if (i > 0) {
                pen.text(
                        Numbers.plain(legend.breaks()[i - 1]),
                        area.x() + i * cell,
                        area.y() + 35,
                        small.at(TextFormat.Anchor.MIDDLE));
            }
        }
        if (shading.cutOffCount() > 0) {
            double x = area.x() + strip + 14;
            double y = area.y() + 22;
            pen.stroke(
                    List.of(new double[] {x - 3, y - 3, x + 3, y + 3}, new double[] {x - 3, y + 3, x + 3, y - 3}),
                    palette.ink(),
                    1.5);
            pen.text(Moment.cutOffLabel(), x + 8, y, small);
        }
        return area.width();
    }
}
