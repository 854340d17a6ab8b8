package org.karez.ui.tables.grid;

import java.util.Objects;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.layer.cell.ILayerCell;
import org.eclipse.nebula.widgets.nattable.painter.cell.BackgroundPainter;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.CellStyleUtil;
import org.eclipse.nebula.widgets.nattable.style.IStyle;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.karez.ui.widget.Widgets;

/** Paints a cell's ground and one line of text. NatTable's own painter asks for the font's metrics each time. */
final class CellText extends BackgroundPainter {
    private static final int PADDING = 7;

    @Override
    public void paintCell(ILayerCell cell, GC gc, Rectangle bounds, IConfigRegistry registry) {
        super.paintCell(cell, gc, bounds, registry);
        String text = Widgets.oneLine(Objects.toString(cell.getDataValue(), ""));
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
