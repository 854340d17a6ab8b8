package org.karez.ui.reports.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.ChartPainter;
import org.karez.reports.draw.Palette;
import org.karez.reports.draw.Pen;
import org.karez.reports.draw.TextFormat;
import org.karez.ui.widget.ScreenPen;

/** The values at the point of a chart that is nearest to the pointer, and those of the other series at its x. */
final class ChartTip {
    private static final int MOST = 10;

    private record Hit(Series series, int index, double distance) {}

    private final Chart chart;
    private final ChartPainter.Plot plot;
    private final Point pointer;

    ChartTip(Chart chart, ChartPainter.Plot plot, Point pointer) {
        this.chart = chart;
        this.plot = plot;
        this.pointer = pointer;
    }

    /** Along a line only the x counts; a point on its own must be near in both. */
    private Optional<Hit> nearest(Series series) {
        double weight = series.style().dash() == SeriesStyle.Dash.NONE ? 1 : 0.001;
        Hit best = null;
        for (int i = 0; i < series.x().length; i++) {
            double distance = Math.abs(plot.x().position(series.x()[i]) - pointer.x())
                    + weight * Math.abs(plot.y().position(series.y()[i]) - pointer.y());
            if (distance < (best == null ? Double.MAX_VALUE : best.distance())) {
                best = new Hit(series, i, distance);
            }
        }
        return Optional.ofNullable(best);
    }

    private Point placeOf(Hit hit) {
        return new Point(
                plot.x().position(hit.series().x()[hit.index()]),
                plot.y().position(hit.series().y()[hit.index()]));
    }

    void paint(Pen pen, Area whole) {
        List<Hit> all = chart.series().stream()
                .flatMap(series -> nearest(series).stream())
                .toList();
        Hit first = all.stream()
                .min(Comparator.comparingDouble(hit -> placeOf(hit).distanceTo(pointer)))
                .orElse(null);
        if (first == null) {
            return;
        }
        double x = first.series().x()[first.index()];
        List<Hit> hits = all.stream()
                .filter(hit -> hit.series().x()[hit.index()] == x)
                .limit(MOST)
                .toList();
        Palette palette = ScreenPen.palette();
        TextFormat plain = TextFormat.of(12, palette.ink());
        String place = hits.stream()
                .filter(hit -> !hit.series().labels().isEmpty())
                .map(hit -> Names.shortened(hit.series().labels().get(hit.index())) + ",  ")
                .findFirst()
                .orElse("");
        String title = (place + plot.x().label(x) + " " + chart.x().unit()).strip();
        List<String> lines = hits.stream()
                .map(hit -> ContentSource.TEXTS.get(
                        "chart.value",
                        Names.shortened(hit.series().name()),
                        plot.y().label(hit.series().y()[hit.index()]),
                        chart.y().unit()))
                .toList();
        double width = Math.max(
                        pen.width(title, plain.inBold()),
                        14
                                + lines.stream()
                                        .mapToDouble(line -> pen.width(line, plain))
                                        .max()
                                        .orElse(0))
                + 18;
        double height = (lines.size() + 1) * plain.leading() + 12;
        hits.stream()
                .filter(hit -> hit.series().shape() != Series.Shape.BARS
                        && plot.area()
                                .inset(-1, -1, -1, -1)
                                .contains(placeOf(hit).x(), placeOf(hit).y()))
                .forEach(hit -> {
                    pen.disc(placeOf(hit).x(), placeOf(hit).y(), 6, palette.ground());
                    pen.disc(
                            placeOf(hit).x(),
                            placeOf(hit).y(),
                            4.5,
                            hit.series().style().colour());
                });
        Area card = new Area(
                Math.max(pointer.x() + (pointer.x() + 16 + width > whole.right() ? -width - 14 : 16), 0),
                Math.max(Math.min(pointer.y() + 14, whole.bottom() - height - 2), 0),
                width,
                height);
        pen.fill(List.of(card.corners()), palette.ground(), 0.95);
        pen.stroke(List.of(card.corners()), palette.muted(), 0.6);
        pen.text(title, card.x() + 9, card.y() + 6 + plain.leading() / 2, plain.inBold());
        for (int i = 0; i < lines.size(); i++) {
            double y = card.y() + 6 + (i + 1.5) * plain.leading();
            pen.disc(card.x() + 13, y, 4, hits.get(i).series().style().colour());
            pen.text(lines.get(i), card.x() + 23, y, plain);
        }
    }
}
