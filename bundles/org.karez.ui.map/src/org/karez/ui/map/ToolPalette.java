package org.karez.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.ui.command.Commands;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The buttons of the map's tools. They take more columns when the map is too low for one. */
final class ToolPalette extends Composite {
    private static final int MAXIMUM_COLUMNS = 6;

    private final Consumer<ToolType> choose;
    private final Map<ToolType, ToolItem> buttons = new HashMap<>();
    /** The height of all the buttons in one column. */
    private final int fullHeight;

    private ToolType active;

    ToolPalette(Composite parent, Consumer<ToolType> choose) {
        super(parent, SWT.NONE);
        this.choose = choose;
        GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 1).applyTo(Theme.PANEL.behind(this));
        fill(1);
        fullHeight = getChildren()[0].computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        parent.addListener(SWT.Resize, event -> fit(parent.getClientArea().height));
    }

    private void fit(int height) {
        int count = ToolType.offered().size();
        int columns = 1;
        while (height > 0 && columns < MAXIMUM_COLUMNS && Math.ceilDiv(count, columns) * fullHeight > height * count) {
            columns++;
        }
        if (columns != getChildren().length) {
            fill(columns);
            getParent().layout(true, true);
        }
    }

    private void fill(int columns) {
        Stream.of(getChildren()).forEach(Control::dispose);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(0, 0).applyTo(this);
        List<ToolType> tools = ToolType.offered();
        int rows = Math.ceilDiv(tools.size(), columns);
        for (int first = 0; first < columns * rows; first += rows) {
            ToolBar bar = Theme.PANEL.behind(new ToolBar(this, SWT.FLAT | SWT.VERTICAL));
            GridDataFactory.fillDefaults().grab(false, true).applyTo(bar);
            for (int i = first; i < Math.min(first + rows, tools.size()); i++) {
                ToolType tool = tools.get(i);
                if (columns == 1 && i > 0 && tool.group() != tools.get(i - 1).group()) {
                    new ToolItem(bar, SWT.SEPARATOR);
                }
                buttons.put(
                        tool,
                        Widgets.tool(
                                bar,
                                SWT.CHECK,
                                tool.icon(),
                                Commands.escaped(tool.tooltip()),
                                () -> choose.accept(tool)));
            }
        }
        setActive(active);
    }

    /** Shows one button as pressed. */
    void setActive(ToolType tool) {
        active = tool;
        buttons.forEach((each, button) -> button.setSelection(each.equals(tool)));
    }

    /** The top right corner of the active tool's button, in the display's coordinates. */
    org.eclipse.swt.graphics.Point besideActiveButton() {
        ToolItem button = buttons.get(active);
        return button.getParent().toDisplay(button.getBounds().width, button.getBounds().y);
    }
}
