package org.karez.ui.tables.grid;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IEditableRule;
import org.eclipse.nebula.widgets.nattable.data.validate.DataValidator;
import org.eclipse.nebula.widgets.nattable.edit.EditConfigAttributes;
import org.eclipse.nebula.widgets.nattable.edit.editor.ComboBoxCellEditor;
import org.eclipse.nebula.widgets.nattable.edit.editor.TextCellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.painter.cell.ICellPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.LineBorderDecorator;
import org.eclipse.nebula.widgets.nattable.style.BorderStyle;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.SelectionStyleLabels;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.VerticalAlignmentEnum;
import org.eclipse.swt.SWT;
import org.karez.ui.widget.Theme;

/** How the cells of a grid look, and which editor each has. */
final class GridStyle {
    private static final String OVERRIDDEN = "overridden";
    private static final String NUMBER = "number";
    private static final String READ_ONLY = "readOnly";
    private static final String CHOICE = "choice";
    private static final String MARKED = "marked";

    private GridStyle() {}

    static void label(LabelStack labels, Cells cells, int row, int index) {
        if (row >= cells.rowCount() || index >= cells.columns().size()) {
            return;
        }
        Cells.Column column = cells.columns().get(index);
        Map.of(
                        MARKED,
                        cells.isMarked(row),
                        NUMBER,
                        column.numeric(),
                        READ_ONLY,
                        !column.editable() && !cells.isReadOnly(),
                        CHOICE,
                        !column.choices().isEmpty())
                .forEach((label, applies) -> {
                    if (applies) {
                        labels.addLabel(label);
                    }
                });
        if (cells.isOverridden(row, index)) {
            labels.addLabelOnTop(OVERRIDDEN);
        }
    }

    static void install(NatTable table, Cells cells, Predicate<Cells.Entry> accepts) {
        IConfigRegistry registry = table.getConfigRegistry();
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITABLE_RULE,
                cells.isReadOnly() ? IEditableRule.NEVER_EDITABLE : IEditableRule.ALWAYS_EDITABLE);
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITABLE_RULE, IEditableRule.NEVER_EDITABLE, DisplayMode.EDIT, READ_ONLY);
        registry.registerConfigAttribute(EditConfigAttributes.CELL_EDITOR, new TextCellEditor(true, true, true));
        registry.registerConfigAttribute(
                EditConfigAttributes.CELL_EDITOR,
                new ComboBoxCellEditor(
                        (column, row) -> cells.columns().get(column).choices(), 10),
                DisplayMode.EDIT,
                CHOICE);
        registry.registerConfigAttribute(EditConfigAttributes.ACTIVATE_EDITOR_ON_TRAVERSAL, false);
        registry.registerConfigAttribute(EditConfigAttributes.DATA_VALIDATOR, new DataValidator() {
            @Override
            public boolean validate(int column, int row, Object value) {
                return accepts.test(new Cells.Entry(row, column, Objects.toString(value, "")));
            }
        });
        ICellPainter painter = new LineBorderDecorator(new CellText());
        registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter);
        for (String region : List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
            registry.registerConfigAttribute(CellConfigAttributes.CELL_PAINTER, painter, DisplayMode.NORMAL, region);
            registry.registerConfigAttribute(CellConfigAttributes.RENDER_GRID_LINES, true, DisplayMode.NORMAL, region);
        }
        Theme.follow(table, () -> colour(table));
    }

    private static void colour(NatTable table) {
        IConfigRegistry registry = table.getConfigRegistry();
        Style overridden = new Style();
        overridden.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, Theme.NOTICE_GROUND.color());
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, overridden, DisplayMode.NORMAL, OVERRIDDEN);
        table.setBackground(Theme.SURFACE.color());
        registry.registerConfigAttribute(CellConfigAttributes.GRID_LINE_COLOR, Theme.LINE.color());
        Style plain = style(Theme.SURFACE, Theme.TEXT);
        plain.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.LEFT);
        plain.setAttributeValue(CellStyleAttributes.VERTICAL_ALIGNMENT, VerticalAlignmentEnum.MIDDLE);
        plain.setAttributeValue(CellStyleAttributes.FONT, Theme.font(0.95, SWT.NORMAL));
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, plain);
        registry.registerConfigAttribute(
                CellConfigAttributes.CELL_STYLE, style(Theme.HIGHLIGHT, Theme.TEXT), DisplayMode.SELECT);
        Style number = new Style();
        number.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
        put(registry, number, DisplayMode.NORMAL, NUMBER);
        put(registry, style(null, Theme.ACCENT), DisplayMode.NORMAL, READ_ONLY);
        put(registry, style(Theme.PANEL, null), DisplayMode.NORMAL, MARKED);
        Style cursor = style(Theme.HIGHLIGHT, Theme.TEXT);
        cursor.setAttributeValue(
                CellStyleAttributes.BORDER_STYLE,
                new BorderStyle(
                        1, Theme.ACCENT.color(), BorderStyle.LineStyleEnum.SOLID, BorderStyle.BorderModeEnum.INTERNAL));
        put(registry, cursor, DisplayMode.SELECT, SelectionStyleLabels.SELECTION_ANCHOR_STYLE);
        for (String region : List.of(GridRegion.COLUMN_HEADER, GridRegion.ROW_HEADER, GridRegion.CORNER)) {
            Style heading = style(Theme.PANEL, region.equals(GridRegion.ROW_HEADER) ? Theme.MUTED : Theme.TEXT);
            heading.setAttributeValue(CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.CENTER);
            put(registry, heading, DisplayMode.NORMAL, region);
            put(registry, style(Theme.LINE, Theme.TEXT), DisplayMode.SELECT, region);
        }
        put(
                registry,
                style(Theme.LINE, Theme.TEXT),
                DisplayMode.SELECT,
                SelectionStyleLabels.COLUMN_FULLY_SELECTED_STYLE);
        put(registry, style(Theme.LINE, Theme.TEXT), DisplayMode.SELECT, SelectionStyleLabels.ROW_FULLY_SELECTED_STYLE);
        put(registry, new Style(), DisplayMode.SELECT, SelectionStyleLabels.SELECTION_ANCHOR_GRID_LINE_STYLE);
    }

    private static void put(IConfigRegistry registry, Style style, DisplayMode mode, String label) {
        registry.registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, mode, label);
    }

    /** Null leaves a colour to the other styles. */
    private static Style style(Theme ground, Theme ink) {
        Style style = new Style();
        style.setAttributeValue(CellStyleAttributes.BACKGROUND_COLOR, ground == null ? null : ground.color());
        style.setAttributeValue(CellStyleAttributes.FOREGROUND_COLOR, ink == null ? null : ink.color());
        return style;
    }
}
