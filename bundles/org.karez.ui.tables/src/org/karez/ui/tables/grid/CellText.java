package org.karez.ui.tables.grid;

import java.util.List;
import java.util.Objects;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.CellStyleUtil;
import org.eclipse.nebula.widgets.nattable.style.IStyle;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.karez.model.text.WritingSystems;
import org.karez.ui.widget.Widgets;

/**
 * Paints a cell's ground and one line of text, or two in a heading. NatTable's own painter asks for the font's metrics
 * each time.
 */
final class CellText extends BackgroundPainter {
    private static final int PADDING = 7;

    @Override
    public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        super.paintCell(cell, gc, bounds, registry);
        String text = Objects.toString(cell.getDataValue(), "");
        List<String> lines = cell.getConfigLabels().hasLabel(GridRegion.COLUMN_HEADER)
                ? text.lines().limit(2).toList()
                : List.of(text);
        int step = lines.size() > 1 ? bounds.height / 2 - 3 : bounds.height;
        for (int i = 0; i < lines.size(); i++) {
            paintLine(
                    WritingSystems.signed(Widgets.oneLine(lines.get(i))),
                    cell,
                    gc,
                    new Rectangle(
                            bounds.x,
                            bounds.y + (bounds.height - step * lines.size()) / 2 + i * step,
                            bounds.width,
                            step),
                    registry);
        }
    }

    private static void paintLine(String text, ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        if (text.isEmpty()) {
            return;
        }
        IStyle style = CellStyleUtil.getCellStyle(cell, registry);
        gc.setFont(style.getAttributeValue(CellStyleAttributes.FONT));
        gc.setForeground(style.getAttributeValue(CellStyleAttributes.FOREGROUND_COLOR));
        org.eclipse.swt.graphics.Point size = gc.stringExtent(text);
        int room = bounds.width - 2 * PADDING;
        int spare = Math.max(room - size.x, 0);
        int indent = switch (style.getAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT)) {
            case LEFT -> 0;
            case CENTER -> spare / 2;
            case RIGHT -> spare;
        };
        gc.drawString(
                size.x <= room ? text : Widgets.fitted(gc, text, room),
                bounds.x + PADDING + indent,
                bounds.y + (bounds.height - size.y) / 2,
                true);
    }
}
