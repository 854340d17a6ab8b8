package org.karez.ui.tables.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.command.ILayerCommand;
import org.eclipse.nebula.widgets.nattable.command.VisualRefreshCommand;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.edit.action.KeyEditAction;
import org.eclipse.nebula.widgets.nattable.edit.action.MouseEditAction;
import org.eclipse.nebula.widgets.nattable.edit.command.EditSelectionCommand;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditBindings;
import org.eclipse.nebula.widgets.nattable.edit.config.DefaultEditConfiguration;
import org.eclipse.nebula.widgets.nattable.edit.editor.ICellEditor;
import org.eclipse.nebula.widgets.nattable.grid.GridRegion;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.ITraversalStrategy;
import org.eclipse.nebula.widgets.nattable.selection.MoveCellSelectionCommandHandler;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectAllCommand;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectCellCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.nebula.widgets.nattable.sort.event.ColumnHeaderClickEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.binding.UiBindingRegistry;
import org.eclipse.nebula.widgets.nattable.ui.matcher.CellEditorMouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.KeyEventMatcher;
import org.eclipse.nebula.widgets.nattable.ui.matcher.MouseEventMatcher;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/**
 * A table that is typed in, filled down, and copied to and from a spreadsheet. What is refused is explained below it.
 */
public final class Grid extends Composite {
    static final Texts TEXTS = new Texts(Grid.class);
    private static final int ROW_HEIGHT = 23;
    private static final int LONG_TEXT = 40;

    private final Cells cells;
    private final DataLayer data;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private final NatTable table;
    private final Label complaint;
    private final GridClipboard clipboard;
    private Consumer<IMenuManager> moreOfMenu = menu -> {};

    public Grid(Composite parent, Cells cells) {
        super(parent, SWT.NONE);
        this.cells = cells;
        Widgets.stack(this);
        data = new DataLayer(provider(() -> cells.columns().size(), cells::rowCount, cells::text), 100, ROW_HEIGHT);
        data.setConfigLabelAccumulator((labels, column, row) -> GridStyle.label(labels, cells, row, column));
        selection = new SelectionLayer(data);
        viewport = new ViewportLayer(selection);
        // Tab goes on from the end of a row to the start of the next.
        viewport.registerCommandHandler(new MoveCellSelectionCommandHandler(
                selection, ITraversalStrategy.TABLE_TRAVERSAL_STRATEGY, ITraversalStrategy.AXIS_TRAVERSAL_STRATEGY));
        table = Widgets.filling(new NatTable(this, layers(), false), 100, 60);
        table.addConfiguration(new DefaultNatTableStyleConfiguration());
        table.configure();
        GridStyle.install(table, cells, this::accepts);
        complaint = Widgets.paragraph(this, Theme.ERROR);
        Widgets.show(complaint, false);

        clipboard = new GridClipboard(cells, selection);
        EditTarget.attach(table, this::perform);
        bindKeys();
        Commands.contextMenu(table, menu -> {
            Stream.of("copy", "copyWithHeadings", "paste", "fillDown", "delete")
                    .filter(command -> !cells.isReadOnly() || command.startsWith("copy"))
                    .forEach(command -> menu.add(Commands.item(TEXTS.get(command), true, () -> perform(command))));
            moreOfMenu.accept(menu);
        });
        table.addListener(SWT.MouseDown, event -> complain(null));
        table.addListener(SWT.MouseMove, event -> tip(event.x, event.y));
        fitColumns();
    }

    /** A report's columns are many, so their units go on a second line. */
    private int headingHeight() {
        return cells.isReadOnly() ? 2 * ROW_HEIGHT - 7 : ROW_HEIGHT + 3;
    }

    private ILayer layers() {
        IDataProvider titles = provider(
                () -> cells.columns().size(),
                () -> 1,
                (row, column) -> cells.columns().get(column).title());
        IDataProvider numbers = provider(() -> 1, cells::rowCount, (row, column) -> cells.rowTitle(row));
        ILayer top = new ColumnHeaderLayer(new DataLayer(titles, 100, headingHeight()), viewport, selection);
        ILayer side = new RowHeaderLayer(
                new DataLayer(numbers, cells.isReadOnly() ? 0 : 54, ROW_HEIGHT), viewport, selection);
        GridLayer grid =
                new GridLayer(
                        viewport,
                        top,
                        side,
                        new CornerLayer(new DataLayer(new DefaultCornerDataProvider(titles, numbers)), side, top),
                        false) {
                    // Typing goes into the cell that has the cursor, not into all that are selected.
                    @Override
                    public boolean doCommand(ILayerCommand command) {
                        PositionCoordinate anchor = selection.getSelectionAnchor();
                        if (command instanceof EditSelectionCommand && anchor.rowPosition >= 0) {
                            selection.selectCell(anchor.columnPosition, anchor.rowPosition, false, false);
                        }
                        return super.doCommand(command);
                    }
                };
        grid.addConfiguration(new DefaultEditConfiguration());
        grid.addConfiguration(new DefaultEditBindings() {
            // A click selects, and only a double click or a key edits.
            @Override
            public void configureUiBindings(UiBindingRegistry bindings) {
                bindings.registerKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.F2), new KeyEditAction());
                bindings.registerKeyBinding(
                        event -> event.character > ' '
                                && event.character != SWT.DEL
                                && (event.stateMask & SWT.MOD1) == 0,
                        new KeyEditAction());
                bindings.registerDoubleClickBinding(
                        new CellEditorMouseEventMatcher(GridRegion.BODY), new MouseEditAction());
            }
        });
        return grid;
    }

    /** In a dialog the workbench's keys are off. */
    private void bindKeys() {
        Map.of('c', "copy", 'v', "paste", 'd', "fillDown")
                .forEach((key, command) -> table.getUiBindingRegistry()
                        .registerFirstKeyBinding(
                                new KeyEventMatcher(SWT.MOD1, key), (source, event) -> perform(command)));
        table.getUiBindingRegistry()
                .registerFirstKeyBinding(new KeyEventMatcher(SWT.NONE, SWT.DEL), (source, event) -> perform("delete"));
        if (getShell().getParent() != null) {
            // NatTable keeps Escape and Enter from the dialog.
            table.getUiBindingRegistry()
                    .registerFirstKeyBinding(
                            new KeyEventMatcher(SWT.NONE, SWT.ESC),
                            (source, event) -> getDisplay().asyncExec(getShell()::close));
            table.getUiBindingRegistry()
                    .registerFirstKeyBinding(new KeyEventMatcher(SWT.MOD1, SWT.CR), (source, event) -> {
                        Button ok = getShell().getDefaultButton();
                        getDisplay().asyncExec(() -> ok.notifyListeners(SWT.Selection, new Event()));
                    });
        }
    }

    private IDataProvider provider(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
        return new IDataProvider() {
            @Override
            public Object getDataValue(int column, int row) {
                return row < getRowCount() && column < getColumnCount() ? text.apply(row, column) : "";
            }

            @Override
            public void setDataValue(int column, int row, Object value) {
                attempt(() -> cells.write(List.of(new Cells.Entry(row, column, Objects.toString(value, "")))));
            }

            @Override
            public int getColumnCount() {
                return columns.getAsInt();
            }

            @Override
            public int getRowCount() {
                return rows.getAsInt();
            }
        };
    }

    /** A long text may be cut off, so it shows whole under the pointer. */
    private void tip(int x, int y) {
        int column = table.getColumnPositionByX(x);
        int row = table.getRowPositionByY(y);
        String text = column > 0 && row > 0 ? Objects.toString(table.getDataValueByPosition(column, row), "") : "";
        String tip = text.length() > LONG_TEXT ? text.replace("&", "&&") : null;
        if (!Objects.equals(tip, table.getToolTipText())) {
            table.setToolTipText(tip);
        }
    }

    private boolean accepts(Cells.Entry entry) {
        if (entry.row() < 0 || entry.row() >= cells.rowCount() || entry.column() < 0) {
            return false;
        }
        Optional<Problem> problem =
                entry.text().equals(cells.text(entry.row(), entry.column())) ? Optional.empty() : cells.check(entry);
        complain(problem.orElse(null));
        return problem.isEmpty();
    }

    private boolean perform(String command) {
        if (cells.isReadOnly() && List.of("paste", "fillDown", "delete").contains(command)) {
            return true;
        }
        switch (command) {
            case "copy", "cut", "copyWithHeadings" -> attempt(() -> clipboard.copy(command.equals("copyWithHeadings")));
            case "paste" -> {
                List<String> notes = new ArrayList<>();
                attempt(() -> notes.add(clipboard.paste()));
                notes.forEach(note -> say(note, Theme.TEXT));
            }
            case "fillDown" -> attempt(clipboard::fillDown);
            case "delete" -> attempt(clipboard::clear);
            case "selectAll" -> table.doCommand(new SelectAllCommand());
            default -> {
                return false;
            }
        }
        return true;
    }

    private void attempt(Runnable work) {
        int rows = cells.rowCount();
        try {
            work.run();
            complain(null);
        } catch (ProblemException e) {
            complain(e.problem());
        }
        if (rows != cells.rowCount()) {
            viewport.invalidateVerticalStructure();
            viewport.recalculateScrollBars();
            table.doCommand(new VisualRefreshCommand());
        }
        table.redraw();
    }

    /** Null for nothing.  */
    public void complain(Problem problem) {
        say(problem == null ? "" : problem.cause() + " " + problem.remedy(), Theme.ERROR);
    }

    private void say(String text, Theme colour) {
        complaint.setForeground(colour.color());
        boolean reworded = Widgets.setText(complaint, text);
        if (Widgets.show(complaint, !text.isEmpty()) || reworded) {
            layout();
        }
    }

    /** After rows or columns have come or gone. A cell that is being typed in may be another's now, so it is left. */
    public void refresh() {
        Optional.ofNullable(table.getActiveCellEditor()).ifPresent(ICellEditor::close);
        viewport.invalidateHorizontalStructure();
        viewport.invalidateVerticalStructure();
        table.refresh(false);
        viewport.recalculateScrollBars();
    }

    public void repaint() {
        table.redraw();
    }

    /** Wide enough for the titles and the first rows. */
    public void fitColumns() {
        GC gc = new GC(table);
        gc.setFont(Theme.font(0.95, SWT.BOLD));
        for (int i = 0; i < cells.columns().size(); i++) {
            int column = i;
            int widest = IntStream.range(-1, Math.min(cells.rowCount(), 30))
                    .mapToObj(row -> row < 0 ? cells.columns().get(column).title() : cells.text(row, column))
                    .flatMap(String::lines)
                    .mapToInt(line -> gc.stringExtent(Widgets.oneLine(line)).x)
                    .max()
                    .orElse(0);
            data.setColumnWidthByPosition(
                    column,
                    Math.clamp(
                            widest + (cells.isReadOnly() ? 18 : 26),
                            cells.isReadOnly() ? 60 : 76,
                            cells.isReadOnly() ? 760 : 420),
                    false);
        }
        gc.dispose();
        refresh();
    }

    /** Has the columns share the width. */
    public void stretchColumns() {
        IntStream.range(0, cells.columns().size())
                .forEach(column -> data.setColumnWidthPercentageByPosition(
                        column, 100 / cells.columns().size()));
        refresh();
    }

    /** It hears of the rows that the user selects cells in. */
    public void onSelect(Consumer<List<Integer>> listener) {
        table.addLayerListener(event -> {
            if (event instanceof ISelectionEvent && (table.isFocusControl() || table.getActiveCellEditor() != null)) {
                listener.accept(clipboard.rows());
            }
        });
    }

    /** A click on a column's title then does this in place of selecting the column. */
    public void onHeading(IntConsumer listener) {
        table.getUiBindingRegistry()
                .registerFirstSingleClickBinding(
                        new ColumnHeaderClickEventMatcher(SWT.NONE, 1),
                        (source, event) ->
                                listener.accept(source.getColumnIndexByPosition(source.getColumnPositionByX(event.x))));
    }

    /** It hears of the row that gets a double click. */
    public void onOpen(IntConsumer listener) {
        table.getUiBindingRegistry()
                .registerFirstDoubleClickBinding(
                        MouseEventMatcher.bodyLeftClick(SWT.NONE),
                        (source, event) ->
                                listener.accept(source.getRowIndexByPosition(source.getRowPositionByY(event.y))));
    }

    /** It adds to the context menu. */
    public void onMenu(Consumer<IMenuManager> filler) {
        moreOfMenu = filler;
    }

    /** The height that shows so many rows at a width. */
    public int heightFor(int rows, int width) {
        return rows * ROW_HEIGHT
                + headingHeight()
                + 3
                + (data.getWidth() > width ? table.getHorizontalBar().getSize().y + 4 : 0);
    }

    /** Puts the cursor in a row, and scrolls to it. */
    public void moveTo(int row) {
        int column = Math.clamp(
                selection.getSelectionAnchor().columnPosition,
                0,
                cells.columns().size() - 1);
        selection.doCommand(new SelectCellCommand(selection, column, row, false, false));
    }

    /** Takes what is being typed. Returns false if that was refused. */
    public boolean commit() {
        return table.commitAndCloseActiveCellEditor();
    }

    @Override
    public boolean setFocus() {
        return table.setFocus();
    }
}
