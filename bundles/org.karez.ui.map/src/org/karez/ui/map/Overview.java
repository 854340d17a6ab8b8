package org.karez.ui.map;

import java.util.List;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.MouseMotionListener;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.karez.map.ElementShading;
import org.karez.map.MapFrame;
import org.karez.map.NetworkPainter;
import org.karez.map.SelectionMask;
import org.karez.map.Viewport;
import org.karez.model.geometry.Box;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** The whole network in a corner, with a frame around what the map shows. It appears once the map shows only a part. */
final class Overview extends Overlay {
    private static final int WIDTH = 180;
    private static final int HEIGHT = 130;
    private static final int EDGE = 12;

    private final MapState state;
    private final LayersFigure layers;
    private final Bitmap bitmap;
    private List<Object> painted = List.of();
    private Viewport whole;

    Overview(MapState state, Control canvas, LayersFigure layers) {
        this.layers = layers;
        this.state = state;
        bitmap = new Bitmap(canvas);
        addMouseListener(new org.eclipse.draw2d.MouseListener.Stub() {
            @Override
            public void mousePressed(org.eclipse.draw2d.MouseEvent event) {
                centre(event);
            }
        });
        addMouseMotionListener(new MouseMotionListener.Stub() {
            @Override
            public void mouseDragged(org.eclipse.draw2d.MouseEvent event) {
                centre(event);
            }
        });
    }

    private void centre(org.eclipse.draw2d.MouseEvent event) {
        event.consume();
        state.setView(state.view()
                .centredOn(
                        whole.toMap(Math.clamp(event.x - left(), 0, WIDTH), Math.clamp(event.y - top(), 0, HEIGHT))));
    }

    private int left() {
        return getBounds().width - WIDTH - EDGE;
    }

    /** It stays above the attributions, which must remain visible. */
    private int top() {
        return getBounds().height - HEIGHT - EDGE - layers.attributionHeight();
    }

    private boolean isShown() {
        Box seen = state.view().box(2);
        return Preference.OVERVIEW.isOn()
                && state.scene().extent().filter(all -> !seen.contains(all)).isPresent();
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return whole != null && new Rectangle(left(), top(), WIDTH, HEIGHT).contains(x, y) && isShown();
    }

    @Override
    void draw(Graphics graphics) {
        if (!isShown()) {
            return;
        }
        MapFrame frame = state.frame();
        if (!painted.equals(List.of(frame.scene(), frame.look().ground()))) {
            painted = List.of(frame.scene(), frame.look().ground());
            whole = state.fitting(frame.scene().extent().orElseThrow(), WIDTH, HEIGHT);
            MapFrame small = new MapFrame(
                    frame.scene(),
                    whole,
                    100,
                    frame.look(),
                    ElementShading.NONE,
                    ElementShading.NONE,
                    MapFrame.NO_FLOWS,
                    SelectionMask.NONE);
            bitmap.paint(WIDTH, HEIGHT, raster -> {
                raster.fill(frame.look().ground());
                new NetworkPainter(raster, small).paintOutline();
            });
        }
        card(graphics, left() - 3, top() - 3, WIDTH + 5, HEIGHT + 5);
        graphics.drawImage(bitmap.image(), left(), top());
        Box seen = state.view().box(0);
        int x = Math.clamp(pixel(whole.screenX(seen.left())), 0, WIDTH - 5);
        int y = Math.clamp(pixel(whole.screenY(seen.top())), 0, HEIGHT - 5);
        int right = Math.clamp(pixel(whole.screenX(seen.right())), x + 4, WIDTH - 1);
        int bottom = Math.clamp(pixel(whole.screenY(seen.bottom())), y + 4, HEIGHT - 1);
        graphics.setForegroundColor(Theme.color(frame.look().selected()));
        graphics.setLineWidth(2);
        graphics.drawRectangle(left() + x, top() + y, right - x, bottom - y);
    }
}
