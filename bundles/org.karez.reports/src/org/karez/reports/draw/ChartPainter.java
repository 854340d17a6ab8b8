package org.karez.reports.draw;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;

/** Draws a chart's title, legend and axes, and has its series drawn between them. */
public final class ChartPainter {
    /** Where the series were drawn. */
    public record Plot(Area area, AxisScale x, AxisScale y) {}

    /** The room left of a stacked graph, which is the same for all so that their times line up. */
    private static final double PANEL_MARGIN = 76;

    /** A graph over time that is lower than this has its legend beside its title, and no title on its time axis. */
    private static final double LOW = 220;

    private final Pen pen;
    private final Chart chart;
    private final Palette palette;
    private final TextFormat small;
    private final TextFormat plain;

    private boolean xLabelled = true;

    public ChartPainter(Pen pen, Chart chart, Palette palette) {
        this.pen = pen;
        this.chart = chart;
        this.palette = chart.style().panel() < 0 ? palette : Palette.PAPER;
        small = TextFormat.of(chart.style().textSize() - 1, this.palette.muted());
        plain = TextFormat.of(chart.style().textSize(), this.palette.ink());
    }

    /** Leaves out the labels of the x axis, for a panel over another that has them. */
    public ChartPainter withoutXLabels() {
        xLabelled = false;
        return this;
    }

    /** Draws the chart, and returns its plot; empty for a pie. */
    public Optional<Plot> paint(Area whole) {
        if (chart.style().panel() >= 0) {
            pen.fill(whole, chart.style().panel());
        }
        Area area = whole.inset(4, 4, 14, 4);
        boolean low = whole.height() < LOW && chart.x().time();
        boolean beside = chart.isPanel()
                || (low
                        && chart.style().legend() == Chart.LegendPlace.AUTOMATIC
                        && chart.series().size() > 1
                        && pen.width(chart.title(), plain.inBold()) < area.width() / 2);
        if (!chart.title().isEmpty()) {
            TextFormat heading = TextFormat.of(plain.size() + 1, palette.ink()).inBold();
            pen.text(
                    pen.fitted(chart.title(), heading, area.width()),
                    area.x(),
                    area.y() + heading.size() * 0.7,
                    heading);
            area = beside
                    ? area.inset(pen.width(chart.title(), heading) + 12, -4, 0, 0)
                    : area.inset(0, heading.leading() + 4, 0, 0);
        }
        area = new ChartLegend(pen, chart, palette, plain).paint(area, beside).inset(0, 6, 0, 0);
        if (beside) {
            // The legend stood beside the title, and the plot takes the whole width again.
            area = new Area(whole.x() + 4, area.y(), whole.width() - 18, area.height());
        }
        if (chart.isPie()) {
            new SeriesPainter(pen, palette, plain).pie(chart.series().getFirst(), area);
            return Optional.empty();
        }
        Plot plot = frame(area, low || chart.isPanel() ? "" : chart.x().title());
        List<Series> bars = chart.series().stream()
                .filter(each -> each.shape() == Series.Shape.BARS)
                .toList();
        SeriesPainter painter = new SeriesPainter(pen, palette, small);
        pen.clipped(plot.area().inset(-4, -4, -4, -1), () -> {
            IntStream.range(0, bars.size()).forEach(i -> painter.bars(bars.get(i), plot, i, bars.size()));
            chart.series().stream()
                    .filter(each -> each.shape() != Series.Shape.BARS)
                    .forEach(each -> painter.line(each, plot));
        });
        chart.series().stream().filter(each -> each.style().labelled()).forEach(each -> painter.labels(each, plot));
        return Optional.of(plot);
    }

    private Plot frame(Area area, String xTitle) {
        double widest = chart.x().categories().stream()
                .limit(500)
                .mapToDouble(name -> pen.width(name, small))
                .max()
                .orElse(0);
        boolean turned = (widest + 6) * chart.x().categories().size() > area.width() - 70;
        double below = !xLabelled
                ? 0
                : (turned ? Math.min(widest, area.height() / 3) + 8 : small.leading() + 4)
                        + (xTitle.isEmpty() ? 0 : plain.leading() + 2);
        double bottom = area.inset(0, 0, 0, below).bottom();
        DoubleStream ys = chart.series().stream()
                .flatMapToDouble(each -> each.shape() == Series.Shape.BARS
                        ? DoubleStream.concat(DoubleStream.of(0), DoubleStream.of(each.y()))
                        : inSight(each));
        AxisScale y = AxisScale.of(chart.y(), ys, bottom, area.y(), 2.4 * small.size());
        double left = DoubleStream.of(y.ticks())
                        .map(tick -> pen.width(y.tickLabel(tick), small))
                        .max()
                        .orElse(0)
                + plain.leading()
                + 12;
        Area inner = area.inset(Math.max(left, chart.isPanel() ? PANEL_MARGIN : 50), 0, 6, below);
        AxisScale x = AxisScale.of(
                chart.x(),
                chart.series().stream().flatMapToDouble(each -> DoubleStream.of(each.x())),
                inner.x(),
                inner.right(),
                widest == 0 ? 5.5 * small.size() : turned ? small.leading() : widest + 4);
        if (chart.style().ground() >= 0) {
            pen.fill(inner, chart.style().ground());
        }
        paintYTicks(y, inner);
        for (double tick : x.ticks()) {
            pen.line(
                    x.position(tick),
                    bottom + 3,
                    x.position(tick),
                    chart.x().grid() ? inner.y() : bottom,
                    palette.line(),
                    1);
            pen.text(
                    pen.fitted(xLabelled ? x.tickLabel(tick) : "", small, area.height() / (turned ? 3 : 0.1)),
                    x.position(tick),
                    bottom + (turned ? 6 : 4 + small.leading() / 2),
                    turned ? small.at(TextFormat.Anchor.END).upwards() : small.at(TextFormat.Anchor.MIDDLE));
        }
        pen.line(inner.x(), bottom, inner.right(), bottom, palette.muted(), 1);
        TextFormat centred = plain.at(TextFormat.Anchor.MIDDLE);
        pen.text(
                pen.fitted(xTitle, plain, inner.width()),
                inner.x() + inner.width() / 2,
                area.bottom() - plain.size() * 0.6,
                centred);
        pen.text(
                pen.fitted(chart.y().title(), plain, area.height()),
                area.x() + plain.size() * 0.6,
                inner.y() + inner.height() / 2,
                centred.upwards());
        return new Plot(inner, x, y);
    }

    private void paintYTicks(AxisScale y, Area plot) {
        for (double tick : y.ticks()) {
            pen.line(
                    plot.x() - 3,
                    y.position(tick),
                    chart.y().grid() ? plot.right() : plot.x(),
                    y.position(tick),
                    palette.line(),
                    1);
            pen.text(y.tickLabel(tick), plot.x() - 7, y.position(tick), small.at(TextFormat.Anchor.END));
        }
    }

    private DoubleStream inSight(Series series) {
        return IntStream.range(0, series.x().length)
                .filter(i -> !(series.x()[i] < chart.x().minimum()
                        || series.x()[i] > chart.x().maximum()))
                .mapToDouble(i -> series.y()[i]);
    }
}
