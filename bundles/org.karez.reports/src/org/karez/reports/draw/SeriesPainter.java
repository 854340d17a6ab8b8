package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;

/** Draws lines, markers, bars and slices. Points that would cover each other are drawn once. */
final class SeriesPainter {
    private static final double TINT = 0.22;

    private final Pen pen;
    private final Palette palette;
    private final TextFormat textFormat;

    SeriesPainter(Pen pen, Palette palette, TextFormat textFormat) {
        this.pen = pen;
        this.palette = palette;
        this.textFormat = textFormat;
    }

    void line(Series series, ChartPainter.Plot plot) {
        SeriesStyle style = series.style();
        List<double[]> runs = style.dash() == SeriesStyle.Dash.NONE && series.shape() != Series.Shape.AREA
                ? List.of()
                : runs(series, plot);
        if (series.shape() == Series.Shape.AREA) {
            double floor = plot.area().bottom();
            pen.fill(
                    runs.stream()
                            .map(run -> DoubleStream.concat(
                                            DoubleStream.of(run),
                                            DoubleStream.of(run[run.length - 2], floor, run[0], floor))
                                    .toArray())
                            .toList(),
                    style.colour(),
                    TINT);
        }
        stroke(runs, style);
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < series.x().length && style.marker() != SeriesStyle.Marker.NONE; i++) {
            double x = plot.x().position(series.x()[i]);
            double y = plot.y().position(series.y()[i]);
            if (plot.area().inset(-1, -1, -1, -1).contains(x, y)
                    && taken.add(Math.round(x / 2) << 32 | Math.round(y / 2))) {
                marker(style, x, y);
            }
        }
    }

    /** The stretches between gaps. Of the points within half a point of x, the ends and the extremes are kept. */
    private static List<double[]> runs(Series series, ChartPainter.Plot plot) {
        List<double[]> runs = new ArrayList<>();
        DoubleStream.Builder run = DoubleStream.builder();
        double last = Double.NaN;
        for (int i = 0; i < series.x().length; ) {
            double x = plot.x().position(series.x()[i]);
            double y = plot.y().position(series.y()[i++]);
            if (series.shape() == Series.Shape.STEPS && !Double.isNaN(last + x)) {
                run.add(x).add(last);
            }
            last = y;
            if (Double.isNaN(x + y)) {
                runs.add(run.build().toArray());
                run = DoubleStream.builder();
                continue;
            }
            int first = i;
            double low = y;
            double high = y;
            for (;
                    i < series.x().length
                            && Math.abs(plot.x().position(series.x()[i]) - x) < 0.5
                            && !Double.isNaN(series.y()[i]);
                    i++) {
                last = plot.y().position(series.y()[i]);
                low = Math.min(low, last);
                high = Math.max(high, last);
            }
            run.add(x).add(y);
            if (i > first + 1) {
                run.add(x).add(low).add(x).add(high);
            }
            if (i > first) {
                run.add(x).add(last);
            }
        }
        runs.add(run.build().toArray());
        return runs.stream()
                .filter(each -> each.length > 0)
                .map(each -> each.length == 2 ? new double[] {each[0] - 0.5, each[1], each[0] + 0.5, each[1]} : each)
                .toList();
    }

    private void stroke(List<double[]> lines, SeriesStyle style) {
        float unit = (float) Math.max(style.width(), 1);
        switch (style.dash()) {
            case SOLID -> pen.stroke(lines, style.colour(), style.width());
            case DASHED -> pen.stroke(lines, style.colour(), style.width(), 4 * unit, 3.5f * unit);
            case DOTTED -> pen.stroke(lines, style.colour(), style.width(), 0.2f * unit, 2.2f * unit);
            case NONE -> {}
        }
    }

    private void marker(SeriesStyle style, double x, double y) {
        double r = style.markerSize() / 2;
        switch (style.marker()) {
            case CIRCLE -> pen.disc(x, y, r, style.colour());
            case SQUARE -> pen.fill(new Area(x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r), style.colour());
            case TRIANGLE ->
                pen.fill(
                        List.of(new double[] {x, y - 1.3 * r, x + 1.2 * r, y + r, x - 1.2 * r, y + r}),
                        style.colour(),
                        1);
            case DIAMOND ->
                pen.fill(
                        List.of(new double[] {x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y}),
                        style.colour(),
                        1);
            case NONE -> {}
        }
    }

    /**
     * Draws one series' bars. Those of {@code count} series stand side by side, and this one's are at {@code place}.
     */
    void bars(Series series, ChartPainter.Plot plot, int place, int count) {
        double width = Math.min(0.72 * Math.abs(plot.x().position(1) - plot.x().position(0)) / count, 56);
        double zero = plot.y().position(0);
        List<double[]> bars = new ArrayList<>();
        for (int i = 0; i < series.x().length; i++) {
            double left = plot.x().position(series.x()[i]) + (place - count / 2.0) * width;
            if (!Double.isNaN(left + series.y()[i])) {
                bars.add(new Area(left, zero, 0.94 * width, plot.y().position(series.y()[i]) - zero).corners());
            }
        }
        pen.fill(bars, series.style().colour(), 1);
    }

    /** Writes the labels above the points, as far as there is room. */
    void labels(Series series, ChartPainter.Plot plot) {
        double free = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < series.x().length; i++) {
            double x = plot.x().position(series.x()[i]);
            double y = plot.y().position(series.y()[i]);
            if (x > free && plot.area().inset(-1, -1, -1, -1).contains(x, y)) {
                String text = Names.shortened(
                        series.labels().isEmpty()
                                ? plot.y().label(Numbers.rounded(series.y()[i], 4))
                                : series.labels().get(i));
                double width = pen.width(text, textFormat);
                double left = Math.max(
                        Math.min(x - width / 2, plot.area().right() - width),
                        plot.area().x() + 2);
                if (left > free) {
                    pen.text(
                            text,
                            left,
                            y + (y - textFormat.leading() < plot.area().y() ? 1 : -1) * textFormat.size(),
                            textFormat);
                    free = left + width + 8;
                }
            }
        }
    }

    void pie(Series series, Area area) {
        double total = DoubleStream.of(series.y()).filter(value -> value > 0).sum();
        double radius = Math.max(Math.min(area.width(), area.height()) / 2 - 1.6 * textFormat.size(), 10);
        double x = area.x() + area.width() / 2;
        double y = area.y() + area.height() / 2;
        double angle = 0;
        for (int i = 0; i < series.y().length; i++) {
            double sweep = 2 * Math.PI * series.y()[i] / total;
            if (!(sweep > 0)) {
                continue;
            }
            int steps = (int) (sweep * 24) + 1;
            DoubleStream.Builder corners = DoubleStream.builder();
            for (int step = 0; step <= 2 * steps + 1; step++) {
                double at = angle + sweep * Math.min(step, 2 * steps + 1 - step) / steps;
                double reach = step <= steps ? radius : 0.55 * radius;
                corners.add(x + reach * Math.sin(at)).add(y - reach * Math.cos(at));
            }
            pen.fill(List.of(corners.build().toArray()), SeriesStyle.usualColour(i), 1);
            double middle = angle + sweep / 2;
            if (series.style().labelled() && sweep > 0.1) {
                pen.text(
                        Numbers.fixed(100 * series.y()[i] / total, 1) + "%",
                        x + (radius + 2.4 * textFormat.size()) * Math.sin(middle),
                        y - (radius + textFormat.size()) * Math.cos(middle),
                        TextFormat.of(textFormat.size(), palette.ink()).at(TextFormat.Anchor.MIDDLE));
            }
            angle += sweep;
        }
    }

    /** A sample for the legend. */
    void key(Series series, double x, double y, double width) {
        if (series.shape() == Series.Shape.BARS || series.shape() == Series.Shape.AREA) {
            pen.fill(
                    List.of(new Area(x + 4, y - 5, width - 6, 10).corners()),
                    series.style().colour(),
                    series.shape() == Series.Shape.AREA ? 2 * TINT : 1);
        } else {
            stroke(List.of(new double[] {x, y, x + width, y}), series.style());
            marker(series.style(), x + width / 2, y);
        }
    }
}
