package org.karez.ui.charts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.LineStyle;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.widget.Theme;

/** A chart of one line, and perhaps of some points, in the theme's colours. */
final class Plot {
    private final Chart chart;
    private final ILineSeries<?> line;
    private final ILineSeries<?> points;

    Plot(Composite parent, boolean stepped) {
        chart = Theme.SURFACE.behind(new Chart(parent, SWT.LEFT_TO_RIGHT));
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.getPlotArea().setBackground(Theme.SURFACE.color());
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setFont(Theme.font(0.9, SWT.NORMAL));
            axis.getTitle().setForeground(Theme.TEXT.color());
            axis.getTick().setFont(Theme.font(0.85, SWT.NORMAL));
            axis.getTick().setForeground(Theme.MUTED.color());
            axis.getGrid().setForeground(Theme.LINE.color());
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        line = series("line");
        line.setSymbolType(ILineSeries.PlotSymbolType.NONE);
        line.setLineWidth(2);
        line.enableStep(stepped);
        line.enableArea(stepped);
        points = series("points");
        points.setLineStyle(LineStyle.NONE);
        points.setSymbolSize(4);
    }

    private ILineSeries<?> series(String id) {
        ILineSeries<?> series = (ILineSeries<?>) chart.getSeriesSet().createSeries(ISeries.SeriesType.LINE, id);
        series.setAntialias(SWT.ON);
        series.setLineColor(Theme.ACCENT.color());
        series.setSymbolColor(Theme.ACCENT.color());
        return series;
    }

    Control control() {
        return chart;
    }

    /** Both axes take in zero. */
    void show(String xTitle, String yTitle, List<Point> path, List<Point> marks) {
        fill(line, path);
        fill(points, marks);
        List<Point> all = Stream.of(path, marks, List.of(new Point(0, 0)))
                .flatMap(List::stream)
                .toList();
        Box box = Box.around(all).orElseThrow();
        scale(
                chart.getAxisSet().getXAxis(0),
                xTitle,
                box.left(),
                box.right() + (marks.isEmpty() ? 0 : 0.03 * box.width()));
        scale(chart.getAxisSet().getYAxis(0), yTitle, box.bottom(), box.top() + 0.08 * box.height());
        chart.redraw();
    }

    private static void fill(ILineSeries<?> series, List<Point> points) {
        series.setXSeries(points.stream().mapToDouble(Point::x).toArray());
        series.setYSeries(points.stream().mapToDouble(Point::y).toArray());
    }

    private static void scale(IAxis axis, String title, double least, double most) {
        axis.getTitle().setText(title);
        boolean sized = most > least && Double.isFinite(most - least);
        axis.setRange(new org.eclipse.swtchart.Range(sized ? least : 0, sized ? most : 1));
    }
}
