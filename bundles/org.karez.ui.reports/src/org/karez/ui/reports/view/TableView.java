package org.karez.ui.reports.view;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.model.Element;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.reports.draw.TableOptions;
import org.karez.reports.draw.TableQuery;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.reports.out.ContentExporter;
import org.karez.ui.reports.out.DialogFields;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A table that sorts by a click, filters, and hides columns. A double click shows a row's element and its time. */
final class TableView implements BlockView {

    private static final int MOST_TURNED_ROWS = 5;
    private static final int FEWEST_TURNED_COLUMNS = 9;

    private final ContentSource contentSource;
    private final Composite whole;
    private final Label title;
    private final Composite bar;
    private final FilterRows filters;
    private final Label count;
    private final Grid grid;
    private final TableCells cells;
    private final Set<String> hidden = new HashSet<>();
    private final AtomicInteger requests = new AtomicInteger();
    private Table table;

    /** The rows and the columns that the user has kept. */
    private Table part;

    private boolean alone;

    /** Null for all, in their own order. */
    private int[] rows;

    private int sorted = -1;
    private boolean descending;

    TableView(Composite parent, ContentSource contentSource) {
        this.contentSource = contentSource;
        whole = Widgets.stack(new Composite(parent, Window.getDefaultOrientation()) {
            @Override
            public boolean setFocus() {
                return grid.setFocus();
            }
        });
        title = Theme.TEXT.writes(new Label(whole, SWT.NONE));
        title.setFont(Theme.font(1, SWT.BOLD));
        GridDataFactory.fillDefaults().hint(100, 24).indent(4, 0).applyTo(title);
        bar = Widgets.row(whole, 3, 6);
        filters = new FilterRows(bar, () -> list(true));
        count = Theme.MUTED.writes(new Label(bar, SWT.RIGHT));
        GridDataFactory.swtDefaults().hint(215, SWT.DEFAULT).applyTo(count);
        Button columns = Widgets.button(bar, ContentSource.TEXTS.get("table.columns"), this::chooseColumns);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(columns);
        Widgets.line(whole);
        cells = new TableCells(this::complain);
        grid = Widgets.filling(new Grid(whole, cells));
        grid.onHeading(this::sortBy);
        grid.onOpen(this::open);
        grid.onMenu(menu -> {
            menu.add(new Separator());
            menu.add(Commands.item(ContentSource.TEXTS.get("table.columns"), true, this::chooseColumns));
            ContentExporter.fill(menu, contentSource.document(), this::shown);
        });
        whole.addDisposeListener(event -> requests.incrementAndGet());
    }

    @Override
    public Control control() {
        return whole;
    }

    private void complain(Problem problem) {
        whole.getDisplay().asyncExec(() -> {
            if (!whole.isDisposed()) {
                grid.complain(problem);
            }
        });
    }

    @Override
    public void show(Block block, boolean isAlone) {
        Table next = (Table) block;
        boolean turnedBefore = table != null && isTurned();
        boolean reshaped = table == null || !table.columns().equals(next.columns());
        sorted = reshaped ? -1 : sorted;
        // Until the new order is known the old one serves, if it can.
        rows = reshaped || table.rowCount() != next.rowCount() ? null : rows;
        table = next;
        alone = isAlone;
        Widgets.setText(title, next.title());
        boolean moved = Widgets.show(title, !alone && !next.title().isEmpty());
        if (Widgets.show(bar, alone) || moved) {
            whole.layout();
        }
        filters.setColumns(next.columns());
        present();
        if (reshaped || turnedBefore || isTurned()) {
            grid.fitColumns();
        }
        list(false);
    }

    private TableOptions chosen() {
        return new TableOptions(
                filters.filters(),
                sorted < 0 ? "" : table.columns().get(sorted).title(),
                sorted >= 0 && descending,
                hidden);
    }

    private int[] keptColumns() {
        return chosen().keptColumns(table);
    }

    @Override
    public Map<String, String> options() {
        return chosen().values();
    }

    @Override
    public void restore(Map<String, String> saved) {
        Optional<Problem> misfit = TableOptions.of(saved).misfit(table);
        TableOptions options = TableOptions.of(misfit.isPresent() ? Map.of() : saved);
        if (!options.equals(chosen())) {
            hidden.clear();
            hidden.addAll(options.hidden());
            sorted = options.sorted().isEmpty() ? -1 : TableOptions.placeOf(options.sorted(), table.columns());
            descending = options.descending();
            filters.setFilters(options.filters());
            present();
            grid.fitColumns();
            list(false);
        }
        misfit.ifPresent(this::complain);
    }

    /** Whether it shows a column for each row, as a few rows of many columns would not fit the width. */
    private boolean isTurned() {
        return !alone
                && table.rowCount() > 0
                && table.rowCount() <= MOST_TURNED_ROWS
                && table.columns().size() >= FEWEST_TURNED_COLUMNS
                && table.columns().getFirst().isText();
    }

    private static Table turned(Table wide) {
        List<List<String>> texts =
                IntStream.range(0, wide.rowCount()).mapToObj(wide::texts).toList();
        return new Table(
                wide.title(),
                Stream.concat(
                                Stream.of(wide.columns().getFirst()),
                                texts.stream().map(row -> Column.number(row.getFirst(), "", 0)))
                        .toList(),
                wide.columns().size() - 1,
                place -> Stream.concat(
                                Stream.of(wide.columns().get(place + 1).title()),
                                texts.stream().map(row -> row.get(place + 1)))
                        .toList());
    }

    private void present() {
        int before = cells.rowCount();
        int[] kept = keptColumns();
        part = table.part(kept, rows);
        cells.show(isTurned() ? turned(part) : part, isTurned() ? -1 : Arrays.binarySearch(kept, sorted), descending);
        if (before == cells.rowCount()) {
            grid.repaint();
        } else {
            grid.refresh();
        }
        String counted = ContentSource.TEXTS.get(
                cells.rowCount() == table.rowCount() ? "table.rows" : "table.someRows",
                cells.rowCount(),
                table.rowCount());
        String caption = table.title().isEmpty() || title.getVisible() ? counted : table.title() + ": " + counted;
        if (Widgets.setText(count, caption)) {
            ((GridData) count.getLayoutData()).widthHint =
                    Math.clamp(count.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, 215, 330);
            count.setToolTipText(caption);
            count.requestLayout();
        }
    }

    /** Rising, falling, and then in the report's order again. */
    private void sortBy(int place) {
        if (isTurned()) {
            return;
        }
        int column = keptColumns()[place];
        descending = column == sorted && !descending;
        sorted = column == sorted && !descending ? -1 : column;
        list(true);
    }

    /** Rows that the user has asked for show from the top. */
    private void list(boolean asked) {
        int request = requests.incrementAndGet();
        Table listed = table;
        try {
            TableQuery query = new TableQuery(chosen().query(table).tests(), sorted, descending);
            grid.complain(null);
            if (query.keepsAll()) {
                rows = null;
                present();
                return;
            }
            if (asked) {
                count.setText(ContentSource.TEXTS.get("table.working"));
            }
            Background.then(whole, () -> attempt(query, listed, request), found -> {
                if (request == requests.get()) {
                    rows = found;
                    present();
                    if (asked && cells.rowCount() > 0) {
                        grid.moveTo(0);
                    }
                }
            });
        } catch (ProblemException e) {
            grid.complain(e.problem());
        }
    }

    /** Null if it fails. It runs in the background, where the results may be closed once nobody waits for them. */
    private int[] attempt(TableQuery query, Table listed, int request) {
        try {
            return query.rowsOf(listed, () -> request == requests.get());
        } catch (ProblemException e) {
            if (request == requests.get()) {
                complain(e.problem());
            }
            return null;
        }
    }

    private void chooseColumns() {
        List<String> labels =
                table.columns().stream().map(Column::label).distinct().toList();
        Map<String, String> values = hidden.stream().collect(Collectors.toMap(Function.identity(), label -> "false"));
        String heading = ContentSource.TEXTS.get("table.shown");
        DialogFields.ask(
                        heading,
                        Map.of(
                                heading,
                                List.of(new FieldSection(
                                        heading,
                                        labels.stream()
                                                .map(label -> SettingField.flag(label, label, "true"))
                                                .toList()))),
                        values,
                        chosen -> {})
                .ifPresent(chosen -> {
                    hidden.clear();
                    hidden.addAll(chosen.keySet());
                    present();
                    grid.fitColumns();
                });
    }

    private void open(int row) {
        if (isTurned()) {
            return;
        }
        List<?> all = table.row(rows == null ? row : rows[row]);
        Networks.only(Duration.class, all).stream()
                .findFirst()
                .ifPresent(time -> contentSource.document().clock().showNear(time.toSeconds()));
        Networks.only(Element.class, all).stream()
                .findFirst()
                .map(contentSource.original())
                .filter(contentSource.document().draft()::holds)
                .ifPresent(element -> {
                    DocumentManager.current().show(contentSource.document());
                    contentSource.document().reveal(List.of(element));
                });
    }

    @Override
    public Table shown() {
        return chosen().titled(part);
    }

    @Override
    public int height(int width) {
        return (title.getVisible() ? 25 : 1)
                + grid.heightFor(
                        Math.clamp(
                                isTurned() ? cells.rowCount() : table.rowCount(), 1, ContentView.MOST_ROWS_IN_A_COLUMN),
                        width);
    }
}
