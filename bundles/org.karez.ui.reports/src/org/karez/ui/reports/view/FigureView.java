package org.karez.ui.reports.view;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.karez.map.LayerStack;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;
import org.karez.reports.draw.Area;
import org.karez.reports.draw.FiguresPainter;
import org.karez.reports.draw.MapPainter;
import org.karez.reports.draw.Pen;
import org.karez.ui.desk.Background;
import org.karez.ui.reports.out.ContentExporter;
import org.karez.ui.widget.ScreenPen;
import org.karez.ui.widget.Theme;

/** A map, or key figures. */
final class FigureView implements BlockView {
    private static final int MAP_HEIGHT = 540;

    private final Canvas canvas;
    private final LayerStack layers;
    private Block block;
    private MapPainter map;
    private boolean alone;
    private boolean working;

    FigureView(Composite parent, ContentSource contentSource) {
        canvas = Theme.SURFACE.behind(new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.LEFT_TO_RIGHT) {});
        layers = new LayerStack(Background.fromAnyThread(canvas, canvas::redraw));
        canvas.addPaintListener(event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> canvas.redraw());
        ContentExporter.attach(canvas, contentSource.document(), this::shown, menu -> {});
    }

    @Override
    public Control control() {
        return canvas;
    }

    @Override
    public void show(Block next, boolean isAlone) {
        block = next;
        alone = isAlone;
        prepare();
        canvas.redraw();
    }

    /** One at a time, and the last map stays until the next is ready. */
    private void prepare() {
        if (block instanceof MapFigure figure && !working) {
            working = true;
            Background.then(canvas, () -> new MapPainter(figure, layers), painter -> {
                working = false;
                map = painter;
                canvas.redraw();
                if (!figure.equals(block)) {
                    prepare();
                }
            });
        }
    }

    private void paint(GC gc) {
        Area area = new Area(0, 0, canvas.getSize().x - 1, canvas.getSize().y - 1);
        Pen pen = new ScreenPen(gc, canvas);
        if (block instanceof Block.Figures key) {
            FiguresPainter.paint(pen, key, area, ScreenPen.palette());
        } else if (map != null) {
            map.paint(pen, alone ? area.inset(8, 4, 8, 0) : area, ScreenPen.palette());
        }
    }

    @Override
    public Block shown() {
        return block;
    }

    @Override
    public int height(int width) {
        return block instanceof Block.Figures key ? (int) FiguresPainter.height(key, width - 1) + 1 : MAP_HEIGHT;
    }
}
