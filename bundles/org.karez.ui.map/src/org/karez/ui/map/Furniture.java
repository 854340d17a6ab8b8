package org.karez.ui.map;

import java.util.List;
import java.util.stream.DoubleStream;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.karez.editing.field.Field;
import org.karez.map.ScaleBar;
import org.karez.map.Shading;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Theme;

/** The scale bar and the legends. */
final class Furniture extends Overlay {
    private static final int EDGE = 12;

    private final MapState state;

    Furniture(MapState state) {
        this.state = state;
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
        if (Preference.LEGENDS.isOn()) {
            int bottom = drawLegend(graphics, state.linkColours, base - 26, font);
            drawLegend(graphics, state.nodeColours, bottom, font);
        }
    }

    /** A strip of the colours with the limits between them. Returns where the next one ends. */
    private int drawLegend(Graphics graphics, Colouring colouring, int bottom, Font font) {
        Shading shading = colouring.shading();
        if (shading.isEmpty()) {
            return bottom;
        }
        Field field = colouring.field().orElseThrow();
        String unit = field.unit(state.draft(), null);
        String title = unit.isEmpty() ? field.label() : MapEditor.TEXTS.get("legend", field.label(), unit);
        if (field.style() == Field.Style.RESULT && !state.draft().hasCurrentResults()) {
            title = MapEditor.TEXTS.get("legend.stale", title);
        }
        List<String> limits =
                DoubleStream.of(shading.breaks()).mapToObj(Numbers::plain).toList();
        int cell = Math.max(
                limits.stream().mapToInt(limit -> width(limit, font) + 8).max().orElse(0),
                Math.max(160, width(title, font)) / (limits.size() + 1) + 1);
        int line = lineHeight(font);
        int top = bottom - 2 * line - 22;
        card(graphics, EDGE, top, cell * (limits.size() + 1) + 20, bottom - top);
        graphics.drawString(title, EDGE + 10, top + 5);
        graphics.setForegroundColor(Theme.MUTED.color());
        for (int i = 0; i <= limits.size(); i++) {
            int left = EDGE + 10 + i * cell;
            graphics.setBackgroundColor(Theme.color(shading.colour(i)));
            graphics.fillRectangle(left, top + line + 8, cell, 8);
            if (i > 0) {
                graphics.drawString(limits.get(i - 1), left - width(limits.get(i - 1), font) / 2, top + line + 18);
            }
        }
        return top - 6;
    }
}
