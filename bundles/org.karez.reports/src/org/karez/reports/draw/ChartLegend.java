package org.karez.reports.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;

/** Names a chart's series, or the slices of its pie. */
final class ChartLegend {
    private static final double KEY = 26;
    private static final double WIDEST = 260;

    private final Pen pen;
    private final Chart chart;
    private final Palette palette;
    private final TextFormat textFormat;
    private final List<Series> entries;

    ChartLegend(Pen pen, Chart chart, Palette palette, TextFormat textFormat) {
        this.pen = pen;
        this.chart = chart;
        this.palette = palette;
        this.textFormat = textFormat;
        List<String> slices = chart.x().categories();
        entries = !chart.isPie()
                ? chart.series().stream().filter(each -> !each.name().isEmpty()).toList()
                : IntStream.range(0, slices.size())
                        .mapToObj(i -> Series.bars(slices.get(i)).coloured(SeriesStyle.usualColour(i)))
                        .toList();
    }

    /** Draws the legend in at most a third of the area, and returns the rest. It notes how many names did not fit. */
    Area paint(Area area, boolean forceAbove) {
        Chart.LegendPlace place = chart.style().legend();
        if (place == Chart.LegendPlace.NONE || entries.size() < (place == Chart.LegendPlace.AUTOMATIC ? 2 : 1)) {
            return area;
        }
        boolean above = forceAbove || place == Chart.LegendPlace.ABOVE;
        boolean beside = place == Chart.LegendPlace.RIGHT;
        double step = textFormat.leading() + 2;
        List<List<Series>> rows =
                rows(beside ? 0 : area.width() - 12, (int) Math.max(area.height() / step / (beside ? 1.1 : 3), 1));
        double width = rows.stream()
                        .mapToDouble(
                                row -> row.stream().mapToDouble(this::widthOf).sum())
                        .max()
                        .orElse(0)
                + 8;
        double height = rows.size() * step + 6;
        Area box = beside
                ? new Area(area.right() - width + 8, area.y() + 6, width, height)
                : new Area(
                        area.x() + (area.width() - width) / 2,
                        above ? area.y() : area.bottom() - height,
                        width,
                        height);
        if (chart.style().legendFrame()) {
            pen.stroke(List.of(box.corners()), palette.muted(), 1);
        }
        SeriesPainter painter = new SeriesPainter(pen, palette, textFormat);
        for (int row = 0; row < rows.size(); row++) {
            double x = box.x() + 8;
            double y = box.y() + 3 + (row + 0.5) * step;
            for (Series entry : rows.get(row)) {
                painter.key(entry, x, y, KEY - 6);
                pen.text(pen.fitted(entry.name(), textFormat, WIDEST), x + KEY, y, textFormat);
                x += widthOf(entry);
            }
        }
        return beside
                ? area.inset(0, 0, width + 4, 0)
                : above ? area.inset(0, height, 0, 0) : area.inset(0, 0, 0, height + 2);
    }

    private double widthOf(Series entry) {
        return KEY + Math.min(pen.width(entry.name(), textFormat), WIDEST) + 14;
    }

    private List<List<Series>> rows(double width, int most) {
        List<List<Series>> rows = new ArrayList<>();
        double used = Double.POSITIVE_INFINITY;
        for (int i = 0; i < entries.size(); i++) {
            used += widthOf(entries.get(i));
            if (used > width && rows.size() == most) {
                String more = PageLayout.TEXTS.get("more", entries.size() - i + 1);
                rows.getLast()
                        .set(
                                rows.getLast().size() - 1,
                                Series.line(more, new double[0], new double[0])
                                        .styled(new SeriesStyle(
                                                0, 0, SeriesStyle.Dash.NONE, SeriesStyle.Marker.NONE, 0, false)));
                break;
            }
            if (used > width) {
                rows.add(new ArrayList<>());
                used = widthOf(entries.get(i));
            }
            rows.getLast().add(entries.get(i));
        }
        return rows;
    }
}
