package org.karez.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.ChartPainter;
import org.karez.ui.widget.ScreenPen;
import org.karez.ui.widget.Theme;

/** The graph beside the table of a curve or a pattern: a line, and perhaps the points that it was made from. */
final class Plot {
    private final Canvas canvas;
    private final boolean stepped;
    private Chart chart;

    /** A stepped line keeps each value until the next point, and is shaded below. */
    Plot(Composite parent, boolean stepped) {
        this.stepped = stepped;
        canvas = Theme.SURFACE.behind(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT | SWT.NO_FOCUS) {});
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addPaintListener(event -> new ChartPainter(new ScreenPen(event.gc, canvas), chart, ScreenPen.palette())
                .paint(new Area(0, 0, canvas.getSize().x, canvas.getSize().y)));
        show("", "", List.of(), List.of());
    }

    Control control() {
        return canvas;
    }

    /** Both axes include zero, and leave room around the points. */
    void show(String xTitle, String yTitle, List<Point> line, List<Point> points) {
        Box box = Box.around(Stream.of(line, points, List.of(new Point(0, 0)))
                        .flatMap(List::stream)
                        .toList())
                .orElseThrow();
        Series path = stepped
                ? series(Series.Shape.AREA, steps(line), SeriesStyle.LINE)
                : series(Series.Shape.LINE, line, SeriesStyle.LINE);
        chart = new Chart(
                "",
                axis(xTitle, box.left(), box.right() + (points.isEmpty() ? 0 : 0.03 * box.width())),
                axis(yTitle, box.bottom(), box.top() + 0.08 * box.height()),
                List.of(path, series(Series.Shape.LINE, points, SeriesStyle.POINTS)),
                new Chart.Style(Chart.LegendPlace.NONE, false, Chart.Style.USUAL.textSize(), -1, -1));
        canvas.setData(chart);
        canvas.redraw();
    }

    private static List<Point> steps(List<Point> line) {
        List<Point> corners = new ArrayList<>();
        for (Point point : line) {
            if (!corners.isEmpty()) {
                corners.add(new Point(point.x(), corners.getLast().y()));
            }
            corners.add(point);
        }
        return corners;
    }

    private static Series series(Series.Shape shape, List<Point> points, SeriesStyle style) {
        return Series.of(
                        "",
                        shape,
                        points.stream().mapToDouble(Point::x).toArray(),
                        points.stream().mapToDouble(Point::y).toArray())
                .styled(style)
                .coloured(Theme.ACCENT.rgb());
    }

    /** An axis for a range, or from 0 to 1 if the range is empty or too wide to draw. */
    private static Axis axis(String title, double minimum, double maximum) {
        boolean drawable = maximum > minimum && Double.isFinite(maximum - minimum);
        return Axis.of(title, "").between(drawable ? minimum : 0, drawable ? maximum : 1);
    }
}
