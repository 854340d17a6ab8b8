package org.karez.ui.widget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.karez.map.Raster;
import org.karez.model.text.WritingSystems;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.Palette;
import org.karez.reports.draw.Pen;
import org.karez.reports.draw.TextFormat;

/** Draws on a control, in the workbench's font. */
public final class ScreenPen implements Pen {
    /** The text size that corresponds to the dialog font. */
    private static final double USUAL_SIZE = 13.3;

    private final GC gc;
    private final Control control;

    public ScreenPen(GC gc, Control control) {
        this.gc = gc;
        this.control = control;
        gc.setAntialias(SWT.ON);
    }

    /** The theme's colours, for the painters of charts and figures. */
    public static Palette palette() {
        return new Palette(
                Theme.SURFACE.rgb(),
                Theme.PANEL.rgb(),
                Theme.LINE.rgb(),
                Theme.MUTED.rgb(),
                Theme.TEXT.rgb(),
                Theme.ACCENT.rgb(),
                Theme.NOTICE_GROUND.rgb());
    }

    @Override
    public double density() {
        return control.getShell().getZoom() / 100.0;
    }

    private void trace(List<double[]> lines, DoubleUnaryOperator snap, Consumer<org.eclipse.swt.graphics.Path> use) {
        org.eclipse.swt.graphics.Path path = new org.eclipse.swt.graphics.Path(gc.getDevice());
        for (double[] line : lines) {
            path.moveTo((float) snap.applyAsDouble(line[0]), (float) snap.applyAsDouble(line[1]));
            for (int i = 2; i < line.length; i += 2) {
                path.lineTo((float) snap.applyAsDouble(line[i]), (float) snap.applyAsDouble(line[i + 1]));
            }
        }
        use.accept(path);
        path.dispose();
    }

    /** A line of one point is lined up with the pixels. */
    @Override
    public void stroke(List<double[]> lines, int colour, double width, float... dashes) {
        gc.setForeground(Theme.color(colour));
        gc.setLineAttributes(new LineAttributes(
                (float) width,
                SWT.CAP_ROUND,
                SWT.JOIN_ROUND,
                dashes.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                dashes.length == 0 ? null : dashes,
                0,
                10));
        trace(lines, width == 1 ? Math::rint : position -> position, gc::drawPath);
    }

    @Override
    public void fill(List<double[]> polygons, int colour, double opacity) {
        gc.setBackground(Theme.color(colour));
        gc.setAlpha((int) (255 * opacity));
        trace(polygons, position -> position, gc::fillPath);
        gc.setAlpha(255);
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        gc.setBackground(Theme.color(colour));
        trace(List.of(), position -> position, path -> {
            path.addArc((float) (x - radius), (float) (y - radius), (float) (2 * radius), (float) (2 * radius), 0, 360);
            gc.fillPath(path);
        });
    }

    @Override
    public void image(Raster raster, Area area) {
        Rasters.draw(gc, raster, boundsOf(area));
    }

    private static Rectangle boundsOf(Area area) {
        return new Rectangle(
                (int) area.x(), (int) area.y(), (int) Math.ceil(area.width()), (int) Math.ceil(area.height()));
    }

    @Override
    public void clipped(Area area, Runnable drawing) {
        Rectangle before = gc.getClipping();
        gc.setClipping(before.intersection(boundsOf(area)));
        drawing.run();
        gc.setClipping(before);
    }

    private org.eclipse.swt.graphics.Point measure(String text, TextFormat textFormat) {
        Font font = Theme.font(textFormat.size() / USUAL_SIZE, textFormat.bold() ? SWT.BOLD : SWT.NORMAL);
        if (!font.equals(gc.getFont())) {
            gc.setFont(font);
        }
        return gc.stringExtent(text);
    }

    @Override
    public double width(String text, TextFormat textFormat) {
        return measure(Widgets.oneLine(text), textFormat).x;
    }

    @Override
    public void text(String text, double x, double y, TextFormat textFormat) {
        String line = WritingSystems.directed(Widgets.oneLine(text));
        org.eclipse.swt.graphics.Point size = measure(line, textFormat);
        int left = (int) Math.round(-textFormat.anchor().share() * size.x);
        gc.setForeground(Theme.color(textFormat.colour()));
        if (textFormat.turned()) {
            Transform upwards = new Transform(gc.getDevice(), 0, -1, 1, 0, (float) Math.rint(x), (float) Math.rint(y));
            gc.setTransform(upwards);
            gc.drawString(line, left, -size.y / 2, true);
            gc.setTransform(null);
            upwards.dispose();
        } else {
            gc.drawString(line, (int) Math.round(x) + left, (int) Math.round(y) - size.y / 2, true);
        }
    }
}
