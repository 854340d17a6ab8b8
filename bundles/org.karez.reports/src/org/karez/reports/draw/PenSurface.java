package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.Raster;
import org.karez.map.Surface;

/** Draws a map with a pen. Lines that follow each other in one colour become one path. */
final class PenSurface implements Surface {
    private final Pen pen;
    private final Area area;
    private final List<double[]> lines = new ArrayList<>();
    /** Images that follow each other become one. */
    private Raster raster;

    private int lineColour;
    private double lineWidth;

    PenSurface(Pen pen, Area area) {
        this.pen = pen;
        this.area = area;
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
        if (raster != null || colour != lineColour || thickness != lineWidth) {
            flush();
        }
        lineColour = colour;
        lineWidth = thickness;
        lines.add(placed(x0, y0, x1, y1));
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        flush();
        pen.disc(area.x() + x, area.y() + y, radius, colour);
    }

    @Override
    public void dot(double x, double y, int colour) {
        disc(x, y, 1.1, colour);
    }

    @Override
    public void polygon(double[] corners, double grown, int colour) {
        flush();
        double[] closed = placed(DoubleStream.concat(DoubleStream.of(corners), DoubleStream.of(corners[0], corners[1]))
                .toArray());
        pen.fill(List.of(closed), colour, 1);
        if (grown > 0) {
            pen.stroke(List.of(closed), colour, 2 * grown);
        }
    }

    @Override
    public void tint(List<double[]> polygons, int colour, double opacity) {
        flush();
        pen.fill(
                polygons.stream()
                        .filter(each -> each.length > 4)
                        .map(this::placed)
                        .toList(),
                colour,
                opacity);
    }

    @Override
    public void area(double[] corners, int colour, double opacity) {
        tint(List.of(corners), colour, opacity);
    }

    @Override
    public void pixels(int background, Consumer<Raster> painter) {
        if (raster == null) {
            flush();
            raster = new Raster((int) area.width(), (int) area.height(), density());
            raster.fill(background);
        }
        painter.accept(raster);
    }

    @Override
    public double density() {
        return MapPainter.PRINT_DENSITY;
    }

    private double[] placed(double... points) {
        return IntStream.range(0, points.length)
                .mapToDouble(i -> Math.clamp(points[i], -1e6, 1e6) + (i % 2 == 0 ? area.x() : area.y()))
                .toArray();
    }

    /** Draws the image or the lines that are waiting. */
    void flush() {
        if (raster != null) {
            pen.image(raster, new Area(area.x(), area.y(), (int) area.width(), (int) area.height()));
            raster = null;
        }
        if (!lines.isEmpty()) {
            pen.stroke(List.copyOf(lines), lineColour, lineWidth);
            lines.clear();
        }
    }
}
