package org.karez.ui.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.MouseMotionListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.RunResults;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.MapStyle;
import org.karez.map.ScaleBar;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.WritingSystems;
import org.karez.model.units.Units;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** The scale bar, the legends and the clock. A legend can be dragged, and a double click on it opens its editor. */
final class MapDecorations extends Overlay {
    private static final int EDGE = 12;
    private static final int WIDEST_STRIP = 320;

    private final MapState state;
    private final Map<Preference, Rectangle> drawn = new EnumMap<>(Preference.class);

    /** Where the user has put the middle of one, as shares of the map's sides. */
    private final Map<Preference, Point> moved = new EnumMap<>(Preference.class);

    private Preference held;
    private Point grip;

    MapDecorations(MapState state) {
        this.state = state;
        addMouseListener(new org.eclipse.draw2d.MouseListener.Stub() {
            @Override
            public void mousePressed(org.eclipse.draw2d.MouseEvent event) {
                event.consume();
                held = event.button == 1 ? at(event.x, event.y).orElse(null) : null;
                Rectangle box = drawn.get(held);
                grip = box == null
                        ? null
                        : new Point(event.x - box.x - box.width / 2.0, event.y - box.y - box.height / 2.0);
            }

            @Override
            public void mouseDoubleClicked(org.eclipse.draw2d.MouseEvent event) {
                event.consume();
                edit(event.x, event.y);
            }
        });
        addMouseMotionListener(new MouseMotionListener.Stub() {
            @Override
            public void mouseDragged(org.eclipse.draw2d.MouseEvent event) {
                event.consume();
                if (held != null) {
                    moved.put(
                            held,
                            new Point(
                                    (event.x - grip.x()) / getBounds().width,
                                    (event.y - grip.y()) / getBounds().height));
                    repaint();
                }
            }
        });
    }

    private Optional<Preference> at(int x, int y) {
        return drawn.keySet().stream()
                .filter(each -> drawn.get(each).contains(x, y))
                .findFirst();
    }

    /** Opens the editor of the legend at a position, and returns whether there is one. */
    boolean edit(int x, int y) {
        Optional<Preference> legend = at(x, y).filter(each -> each != Preference.TIME_LEGEND);
        legend.ifPresent(each -> {
            held = null;
            Display.getCurrent()
                    .asyncExec(() ->
                            Commands.run(each == Preference.NODE_LEGEND ? NodeLegendHandler.ID : LinkLegendHandler.ID));
        });
        return legend.isPresent();
    }

    @Override
    public boolean containsPoint(int x, int y) {
        return at(x, y).isPresent();
    }

    @Override
    void draw(Graphics graphics) {
        Font font = Theme.font(0.85, SWT.NORMAL);
        Network network = state.document.network();
        ScaleBar bar = ScaleBar.of(
                state.view(), network.getMap().getUnits(), Units.of(network).isMetric());
        int base = getBounds().height - EDGE;
        graphics.setFont(font);
        graphics.setForegroundColor(Theme.color(state.look().ink()));
        graphics.drawPolyline(
                new int[] {EDGE, base - 5, EDGE, base, EDGE + bar.points(), base, EDGE + bar.points(), base - 5});
        graphics.drawString(bar.label(), EDGE + 5, base - lineHeight(font) - 1);
        drawn.clear();
        if (Preference.LEGENDS.isOn()) {
            int bottom =
                    drawLegend(graphics, Preference.LINK_LEGEND, state.frame().links(), base - 26, font);
            drawLegend(graphics, Preference.NODE_LEGEND, state.frame().nodes(), bottom, font);
            drawClock(graphics);
        }
        reserveCorner();
    }

    /** Has the map keep clear of the legends, as long as the user has not moved any. */
    private void reserveCorner() {
        Rectangle corner = drawn.keySet().stream()
                .filter(each -> each != Preference.TIME_LEGEND)
                .map(drawn::get)
                .reduce(Rectangle::union)
                .orElseGet(() -> new Rectangle(0, 0, 0, 0));
        if (moved.isEmpty() && state.reserveCorner(corner.x + corner.width, corner.y)) {
            Display.getCurrent().asyncExec(state::refit);
        }
    }

    /** Draws its card where the user has put it, or else where it usually is. */
    private Rectangle place(Graphics graphics, Preference which, Rectangle box) {
        Point middle = moved.get(which);
        if (middle != null) {
            box.x = Math.clamp(
                    pixel(middle.x() * getBounds().width - box.width / 2.0),
                    0,
                    Math.max(getBounds().width - box.width, 0));
            box.y = Math.clamp(
                    pixel(middle.y() * getBounds().height - box.height / 2.0),
                    0,
                    Math.max(getBounds().height - box.height, 0));
        }
        drawn.put(which, box);
        if (state.look().isOn(MapStyle.LEGEND_FRAMES)) {
            card(graphics, box.x, box.y, box.width, box.height);
        } else {
            graphics.setForegroundColor(Theme.color(state.look().ink()));
        }
        return box;
    }

    private void drawClock(Graphics graphics) {
        Moment now =
                state.document.clock().results().flatMap(RunResults::moment).orElse(null);
        if (now != null && Preference.TIME_LEGEND.isOn()) {
            Font bold = Theme.font(0.95, SWT.BOLD);

            String text = now.statistic() != Statistic.NONE
                    ? MapEditor.TEXTS.get("clock.over." + now.statistic().name())
                    : state.document.calendar().text(now.period().time());
            int width = width(text, bold) + 20;
            Rectangle box = place(
                    graphics,
                    Preference.TIME_LEGEND,
                    new Rectangle(getBounds().width - EDGE - width, EDGE, width, lineHeight(bold) + 10));
            graphics.setFont(bold);
            graphics.drawString(WritingSystems.directed(text), box.x + 10, box.y + 5);
        }
    }

    /** A strip of the colours with the limits between them. Returns where the next one ends. */
    private int drawLegend(Graphics graphics, Preference which, ElementShading shading, int bottom, Font font) {
        if (shading.title().isEmpty() || !which.isOn()) {
            return bottom;
        }
        boolean computed = state.colouring(which == Preference.NODE_LEGEND)
                .measure()
                .filter(ElementVariable::isResult)
                .isPresent();
        String title = computed && (!state.draft().hasCurrentResults() || state.difference.isOutdated())
                ? MapEditor.TEXTS.get("legend.stale", shading.title())
                : shading.title();
        Legend legend = shading.legend();
        boolean named = !legend.names().isEmpty();
        List<String> labels = named
                ? legend.names()
                : DoubleStream.of(legend.breaks()).mapToObj(Numbers::plain).toList();
        String cutOff = shading.cutOffCount() == 0 ? "" : MapEditor.TEXTS.get("legend.cutOff", shading.cutOffCount());
        int cell = Math.max(
                labels.stream().mapToInt(label -> width(label, font) + 8).max().orElse(0),
                Math.max(160, width(title, font)) / legend.colours().length + 1);
        if (named && cell * legend.colours().length > WIDEST_STRIP && labels.size() > 1) {
            return drawList(graphics, which, title, legend, bottom, font);
        }
        int line = lineHeight(font);
        int height = (cutOff.isEmpty() ? 2 : 3) * line + 22;
        Rectangle box = place(
                graphics, which, new Rectangle(EDGE, bottom - height, cell * legend.colours().length + 20, height));
        graphics.drawString(WritingSystems.directed(title), box.x + 10, box.y + 5);
        graphics.drawString(cutOff, box.x + 10, box.y + 2 * line + 18);
        graphics.setForegroundColor(Theme.MUTED.color());
        for (int i = 0; i < legend.colours().length; i++) {
            int left = box.x + 10 + i * cell;
            graphics.setBackgroundColor(Theme.color(legend.colours()[i]));
            graphics.fillRectangle(left, box.y + line + 8, cell, 8);
            if (i < labels.size()) {
                graphics.drawString(
                        labels.get(i),
                        left + (named ? cell / 2 : cell) - width(labels.get(i), font) / 2,
                        box.y + line + 18);
            }
        }
        return moved.containsKey(which) ? bottom : box.y - 6;
    }

    /** A legend of names that are too long for a strip, one under another. Returns where the next one ends. */
    private int drawList(Graphics graphics, Preference which, String title, Legend legend, int bottom, Font font) {
        List<String> names = legend.names().stream().map(Names::shortened).toList();
        int step = lineHeight(font) + 2;
        int width = 20
                + Math.max(
                        width(title, font),
                        22
                                + names.stream()
                                        .mapToInt(name -> width(name, font))
                                        .max()
                                        .orElse(0));
        int height = (names.size() + 1) * step + 12;
        Rectangle box = place(graphics, which, new Rectangle(EDGE, bottom - height, width, height));
        graphics.drawString(WritingSystems.directed(title), box.x + 10, box.y + 5);
        graphics.setForegroundColor(Theme.MUTED.color());
        for (int i = 0; i < names.size(); i++) {
            int top = box.y + 7 + (i + 1) * step;
            graphics.setBackgroundColor(Theme.color(legend.colours()[i]));
            graphics.fillRectangle(box.x + 10, top + step / 2 - 5, 16, 8);
            graphics.drawString(WritingSystems.directed(names.get(i)), box.x + 32, top);
        }
        return moved.containsKey(which) ? bottom : box.y - 6;
    }
}
