package org.karez.reports.draw;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.map.Raster;

/** Swaps left and right about an upright axis, for a language written from right to left. Texts stay readable. */
record MirrorPen(Pen pen, double axis) implements Pen {
    private double across(double x) {
        return 2 * axis - x;
    }

    private Area across(Area area) {
        return new Area(across(area.right()), area.y(), area.width(), area.height());
    }

    private List<double[]> across(List<double[]> lines) {
        return lines.stream()
                .map(line -> IntStream.range(0, line.length)
                        .mapToDouble(i -> i % 2 == 0 ? across(line[i]) : line[i])
                        .toArray())
                .toList();
    }

    @Override
    public double width(String text, TextFormat textFormat) {
        return pen.width(text, textFormat);
    }

    @Override
    public void stroke(List<double[]> lines, int colour, double width, float... dashes) {
        pen.stroke(across(lines), colour, width, dashes);
    }

    @Override
    public void fill(List<double[]> polygons, int colour, double opacity) {
        pen.fill(across(polygons), colour, opacity);
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        pen.disc(across(x), y, radius, colour);
    }

    @Override
    public void text(String text, double x, double y, TextFormat textFormat) {
        pen.text(
                text,
                across(x),
                y,
                textFormat.at(
                        TextFormat.Anchor.values()[
                                TextFormat.Anchor.END.ordinal()
                                        - textFormat.anchor().ordinal()]));
    }

    @Override
    public void image(Raster raster, Area area) {
        pen.image(raster, across(area));
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        pen.clipped(across(area), drawing);
    }
}
