package org.karez.ui.reports.view;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.karez.model.geometry.Point;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.ChartOverrides;
import org.karez.reports.draw.ChartPainter;
import org.karez.reports.draw.Pen;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Clock;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.reports.out.ContentExporter;
import org.karez.ui.widget.ScreenPen;
import org.karez.ui.widget.Theme;

/** A chart that zooms, tells the values under the pointer, and has the map's clock as a cursor on an axis of time. */
final class ChartView implements BlockView {
    private static final int HEIGHT = 330;
    private static final int REACH = 6;
    private static final int CURSOR = 0xd61fc0;
    private static final double WHEEL_ZOOM = 1.25;

    private enum Drag {
        NONE,
        BOX,
        PAN,
        CLOCK
    }

    private final Canvas canvas;
    private final Clock clock;
    private final ChartOptions options = new ChartOptions();
    private Chart chart;
    private ChartPainter.Plot plot;
    private boolean alone;
    /** The panels that it is stacked with, itself included, and whether another lies under it. */
    private List<ChartView> stack = List.of();

    private boolean upper;

    /** The least and the most of x, then of y; null while it is not zoomed. */
    private double[] zoom;

    private Point pointer;
    private Point pressed;
    private Drag drag = Drag.NONE;

    ChartView(Composite parent, ContentSource contentSource) {
        clock = contentSource.document().clock();
        canvas = Theme.SURFACE.behind(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT) {});
        canvas.setData("chart", true);
        canvas.addPaintListener(event -> paint(new ScreenPen(event.gc, canvas)));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, event -> move(new Point(event.x, event.y)));
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseExit, event -> move(drag == Drag.NONE ? null : pointer));
        canvas.addListener(SWT.MouseDoubleClick, event -> zoomTo(null));
        canvas.addListener(SWT.MouseWheel, this::wheel);
        canvas.addListener(SWT.KeyDown, this::type);
        contentSource.document().listen(canvas, notice -> {
            if (notice.is(DocumentEvent.Kind.RESULTS) && chart.x().time()) {
                canvas.redraw();
            }
        });
        ContentExporter.attach(canvas, contentSource.document(), this::shown, menu -> {
            menu.add(Commands.item(
                    ContentSource.TEXTS.get("chart.options"), true, () -> options.edit(chart, canvas::redraw)));
            menu.add(Commands.item(ContentSource.TEXTS.get("chart.whole"), zoom != null, () -> zoomTo(null)));
            menu.add(new Separator());
        });
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public void show(Block block, boolean isAlone) {
        Chart next = (Chart) block;
        if (chart != null
                && !(chart.x().title().equals(next.x().title())
                        && chart.y().title().equals(next.y().title()))) {
            zoom = null;
            options.forgetAxes();
        }
        chart = next;
        stackWith(List.of());
        alone = isAlone;
        canvas.redraw();
    }

    @Override
    public Chart shown() {
        Chart styled = options.overrides().applyTo(chart);
        return zoom == null
                ? styled
                : new Chart(
                        styled.title(),
                        styled.x().between(zoom[0], zoom[1]),
                        styled.y().between(zoom[2], zoom[3]),
                        styled.series(),
                        styled.style());
    }

    @Override
    public Map<String, String> options() {
        return options.overrides().savedFor(chart);
    }

    @Override
    public void restore(Map<String, String> saved) {
        options.restore(ChartOverrides.restored(saved, chart));
        zoomTo(null);
    }

    @Override
    public int height(int width) {
        return HEIGHT;
    }

    private Optional<Double> cursor() {
        return clock.time()
                .filter(time -> plot != null && chart.x().time())
                .map(time -> plot.x().position((double) time / 3600))
                .filter(x -> x >= plot.area().x() - 1 && x <= plot.area().right() + 1);
    }

    private void paint(Pen pen) {
        Chart shown = shown();
        Area whole = new Area(0, 0, canvas.getSize().x, canvas.getSize().y);
        ChartPainter painter = new ChartPainter(pen, shown, ScreenPen.palette());
        plot = (upper && chart.isPanel() ? painter.withoutXLabels() : painter)
                .paint(alone && shown.style().panel() < 0 ? whole.inset(6, 2, 6, 0) : whole)
                .orElse(null);
        cursor().ifPresent(x -> {
            double top = plot.area().y();
            pen.line(x, top, x, plot.area().bottom(), CURSOR, 1);
            pen.fill(List.of(new double[] {x - 5, top - 6, x + 5, top - 6, x, top + 1}), CURSOR, 1);
        });
        if (drag == Drag.BOX) {
            double[] box =
                    new Area(pressed.x(), pressed.y(), pointer.x() - pressed.x(), pointer.y() - pressed.y()).corners();
            pen.fill(List.of(box), ScreenPen.palette().accent(), 0.12);
            pen.stroke(List.of(box), ScreenPen.palette().accent(), 1);
        } else if (plot != null
                && pointer != null
                && drag == Drag.NONE
                && plot.area().inset(-REACH, -REACH, -REACH, -REACH).contains(pointer.x(), pointer.y())) {
            new ChartTip(shown, plot, pointer).paint(pen, whole);
        }
    }

    private void press(Event event) {
        canvas.setFocus();
        pointer = new Point(event.x, event.y);
        pressed = plot != null && event.button <= 2 ? pointer : null;
        if (pressed != null && (event.button == 2 || (event.stateMask & SWT.SHIFT) != 0)) {
            drag = Drag.PAN;
        } else if (pressed != null
                && cursor().filter(x -> Math.abs(x - event.x) <= REACH).isPresent()) {
            drag = Drag.CLOCK;
        }
    }

    private void move(Point to) {
        if (drag == Drag.PAN && pointer != null) {
            Area area = plot.area();
            zoomTo(valuesIn(new Area(
                    area.x() + pointer.x() - to.x(), area.y() + pointer.y() - to.y(), area.width(), area.height())));
            plot = new ChartPainter.Plot(
                    area, plot.x().between(zoom[0], zoom[1]), plot.y().between(zoom[2], zoom[3]));
        } else if (drag == Drag.CLOCK) {
            setClock(to);
        } else if (pressed != null && to != null && pressed.distanceTo(to) > REACH) {
            drag = Drag.BOX;
        }
        pointer = to;
        canvas.redraw();
    }

    /** As in EPANET, a box that is drawn from right to left zooms out. A flat one leaves the height to the data. */
    private void release() {
        if (drag == Drag.BOX) {
            double[] values = valuesIn(new Area(
                    pressed.x(),
                    Math.min(pressed.y(), pointer.y()),
                    pointer.x() - pressed.x(),
                    Math.abs(pointer.y() - pressed.y())));
            Arrays.fill(values, 2, Math.abs(pointer.y() - pressed.y()) < 2 * REACH ? 4 : 2, Double.NaN);
            zoomTo(pointer.x() > pressed.x() ? values : null);
        } else if (drag == Drag.NONE
                && pressed != null
                && chart.x().time()
                && plot.area().contains(pressed.x(), pressed.y())) {
            setClock(pressed);
        }
        drag = Drag.NONE;
        pressed = null;
    }

    private void setClock(Point at) {
        clock.stop();
        clock.showNear(Math.round(3600 * plot.x().value(at.x())));
    }

    private double[] valuesIn(Area area) {
        return new double[] {
            plot.x().value(area.x()),
            plot.x().value(area.right()),
            plot.y().value(area.bottom()),
            plot.y().value(area.y())
        };
    }

    /** Among other parts the wheel scrolls, and zooms only with Ctrl. Zooming out ends at the whole chart. */
    private void wheel(Event event) {
        if (plot != null && (alone || (event.stateMask & SWT.MOD1) != 0)) {
            event.doit = false;
            double factor = Math.pow(WHEEL_ZOOM, -Math.signum(event.count));
            double still = Math.clamp(
                    plot.x().value(event.x), plot.x().least(), plot.x().most());
            DoubleSummaryStatistics all = chart.series().stream()
                    .flatMapToDouble(series -> DoubleStream.of(series.x()))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double least = still + factor * (plot.x().least() - still);
            double most = still + factor * (plot.x().most() - still);
            if (most - least > 1e-5 * (all.getMax() - all.getMin())) {
                zoomTo(
                        factor > 1 && most - least >= all.getMax() - all.getMin()
                                ? null
                                : new double[] {least, most, Double.NaN, Double.NaN});
            }
        }
    }

    private void type(Event event) {
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> clock.step(-1);
            case SWT.ARROW_RIGHT -> clock.step(1);
            case SWT.SPACE -> Commands.run(Commands.PLAY);
            case SWT.HOME, SWT.ESC -> zoomTo(null);
            case SWT.CR -> options.edit(chart, canvas::redraw);
            default -> {}
        }
    }

    private void zoomTo(double[] values) {
        zoom = values;
        canvas.redraw();
        for (ChartView other : stack) {
            if (!other.equals(this)) {
                other.zoom = values == null ? null : new double[] {values[0], values[1], Double.NaN, Double.NaN};
                other.canvas.redraw();
            }
        }
    }

    /** Stacked panels zoom in time together, and only the lowest labels the times. */
    void stackWith(List<ChartView> panels) {
        stack = panels;
        upper = !panels.isEmpty() && !panels.getLast().equals(this);
    }
}
