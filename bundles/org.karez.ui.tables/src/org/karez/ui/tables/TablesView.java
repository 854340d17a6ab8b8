package org.karez.ui.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.part.ViewPart;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.io.text.NaturalOrder;
import org.karez.io.text.ValueFilter;
import org.karez.model.ElementKinds;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.ui.command.ContextMenus;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.FilteredTable;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.help.Manual;
import org.karez.ui.query.Matches;
import org.karez.ui.query.QueryField;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.view.FieldTables;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A table for each kind of element. Rows are sorted and filtered when asked, and do not jump while they are edited. */
public final class TablesView extends ViewPart implements PrintablePart, FilteredTable {
    static final Texts TEXTS = new Texts(TablesView.class);

    private final DocumentManager documentManager = DocumentManager.current();
    private final ElementCells cells = new ElementCells();
    private Combo kind;
    private Combo tested;
    private Text test;
    private QueryField query;
    private Button onlySelected;

    private Label count;
    private Grid grid;
    private Field sorted;
    private boolean descending;
    private boolean selecting;
    private boolean staleRows;
    private int requests;

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "workbench.md#editing");
        Theme.SURFACE.behind(Widgets.stack(parent));
        Composite bar = Widgets.row(parent, 6, 6);
        kind = Widgets.choice(
                bar, Category.elements().stream().map(Category::title).toList());
        Theme.MUTED.writes(Widgets.label(bar, TEXTS.get("whose")));
        tested = Widgets.choice(bar, List.of());
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(tested);
        test = Widgets.search(bar, TEXTS.get("test"));

        query = new QueryField(bar, documentManager::active, () -> list(false));
        onlySelected = Theme.TEXT.writes(new Button(bar, SWT.CHECK));
        onlySelected.setText(TEXTS.get("onlySelected"));
        count = Theme.MUTED.writes(new Label(bar, SWT.RIGHT));
        GridDataFactory.swtDefaults().hint(110, SWT.DEFAULT).applyTo(count);
        Widgets.line(parent);
        grid = Widgets.filling(new Grid(parent, cells));

        kind.addListener(SWT.Selection, event -> showCategory());
        Stream.of(tested, onlySelected).forEach(control -> control.addListener(SWT.Selection, event -> list(false)));
        test.addListener(SWT.Modify, event -> list(false));
        grid.onHeading(this::sortBy);
        grid.onSelect(rows -> {
            if (!selecting && !rows.isEmpty() && !onlySelected.getSelection()) {
                selecting = true;
                documentManager
                        .active()
                        .ifPresent(document -> document.select(
                                rows.stream().map(cells.rows()::get).toList()));
                selecting = false;
            }
            documentManager.typing(grid::commit);
        });
        getSite().setSelectionProvider(documentManager.selectionProvider());
        ContextMenus.register(getSite(), "org.karez.ui.tables.contextMenu", grid.contextMenu());
        documentManager.listen(parent, this::follow);
        follow(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
        follow(new DocumentEvent(DocumentEvent.Kind.SELECTION));
    }

    /** Nodes and links can be filtered by a query, which is then the first choice, as well as by one column. */
    private boolean offersQuery() {
        return ElementKinds.ALL.contains(category().kind());
    }

    private boolean isEditing() {
        return Stream.iterate(grid.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .anyMatch(grid::equals);
    }

    private boolean isFiltered() {
        return usesQuery() ? !query.isBlank() : !test.getText().isBlank();
    }

    @Override
    public Optional<List<EObject>> filteredRows() {
        return isFiltered() ? Optional.of(cells.rows()) : Optional.empty();
    }

    private boolean usesQuery() {
        return offersQuery() && tested.getSelectionIndex() == 0;
    }

    private Category category() {
        return Category.elements().get(kind.getSelectionIndex());
    }

    private void follow(DocumentEvent notice) {
        if (notice.is(DocumentEvent.Kind.DOCUMENT)) {
            showCategory();
        } else if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS, DocumentEvent.Kind.PREFERENCES)) {
            describe();
            // A filter follows the model and the results, except for edits in the table, whose rows must not jump.

            if (category().isChangedBy(notice.changes())
                    || (isFiltered() && (notice.is(DocumentEvent.Kind.RESULTS) || !isEditing()))) {
                list(true);
            }
            grid.repaint();
        } else if (notice.is(DocumentEvent.Kind.SELECTION)) {
            followSelection();
            grid.repaint();
        }
    }

    private void followSelection() {
        Set<EObject> selection =
                documentManager.active().map(Document::selection).orElse(Set.of());
        if (selecting) {
            return;
        }
        Category first = selection.isEmpty()
                ? category()
                : Category.of(selection.iterator().next());
        if (!first.isOptions() && first != category() && selection.stream().noneMatch(category()::holds)) {
            kind.select(Category.elements().indexOf(first));
            showCategory();
        } else if (onlySelected.getSelection()) {
            list(true);
        } else {
            moveToSelection();
        }
    }

    private void moveToSelection() {
        documentManager
                .active()
                .flatMap(document ->
                        document.selection().stream().filter(category()::holds).findFirst())
                .map(cells.rows()::indexOf)
                .filter(row -> row >= 0)
                .ifPresent(this::moveTo);
    }

    private void moveTo(int row) {
        if (row < cells.rowCount()) {
            selecting = true;
            grid.moveTo(row);
            selecting = false;
        }
    }

    private void showCategory() {
        grid.commit();
        sorted = null;
        test.setText("");
        query.text().setText("");

        describe();
        tested.select(0);
        list(true);
        grid.fitColumns();
    }

    private void describe() {
        List<Cells.Column> before = cells.columns();
        List<Field> fields = cells.fields();
        cells.describe(documentManager.active().orElse(null), category(), sorted, descending);
        if (!cells.fields().equals(fields)) {
            String label = tested.getText();
            Stream<String> byQuery = offersQuery() ? Stream.of(TEXTS.get("query")) : Stream.empty();
            tested.setItems(Stream.concat(byQuery, cells.fields().stream().map(Field::label))
                    .toArray(String[]::new));
            tested.select(Math.max(tested.indexOf(label), 0));
            grid.fitColumns();
        } else if (!cells.columns().equals(before)) {
            grid.repaint();
        }
    }

    /** Rising, falling, and then in the model's order again. */
    private void sortBy(int column) {
        Field field = cells.fields().get(column);
        descending = field.equals(sorted) && !descending;
        sorted = field.equals(sorted) && !descending ? null : field;
        describe();
        list(false);
    }

    /** The values are read here, and compared on another thread. Rows that the user has asked for show from the top. */
    private void list(boolean followed) {
        int request = ++requests;
        boolean swapped = Widgets.show(query, usesQuery());
        if (Widgets.show(test, !usesQuery()) || swapped) {
            query.getParent().layout();
        }
        Document document = documentManager.active().orElse(null);
        if (document == null || tested.getSelectionIndex() < 0) {
            show(List.of(), 0);
            return;
        }
        describe();
        List<EObject> all = document.draft().objects(category());
        List<EObject> chosen = onlySelected.getSelection()
                ? all.stream().filter(document.selection()::contains).toList()
                : all;
        Matches matches = query.isBlank() || !usesQuery() ? null : query.matches();
        List<EObject> candidates = matches == null ? chosen : matches.among(chosen);
        grid.complain(matches == null ? null : matches.problem());
        staleRows = matches != null && matches.stale();
        if (sorted == null && (usesQuery() || test.getText().isBlank())) {
            show(candidates, all.size());
            return;
        }
        try {
            Field field = cells.fields().get(Math.max(tested.getSelectionIndex() - (offersQuery() ? 1 : 0), 0));
            Predicate<Object> passes =
                    ValueFilter.parse(field.label(), field.isNumeric(), usesQuery() ? "" : test.getText());
            Object[] tests = candidates.stream()
                    .map(each -> field.value(document.draft(), each))
                    .toArray();
            Object[] keys = candidates.stream()
                    .map(each -> sorted == null ? null : sorted.value(document.draft(), each))
                    .toArray();
            Comparator<Integer> order = Comparator.comparing(row -> keys[row], NaturalOrder.ofValues(descending));
            Background.then(
                    grid,
                    () -> IntStream.range(0, keys.length)
                            .filter(row -> passes.test(tests[row]))
                            .boxed()
                            .sorted(order)
                            .map(candidates::get)
                            .toList(),
                    rows -> {
                        if (request == requests) {
                            show(rows, all.size());
                            if (!followed) {
                                moveTo(0);
                            }
                        }
                    });
        } catch (ProblemException e) {
            grid.complain(e.problem());
        }
    }

    private void show(List<EObject> rows, int of) {
        selecting = true;
        cells.setRows(rows);
        grid.refresh();
        selecting = false;
        count.setText(rows.size() == of ? TEXTS.get("rows", of) : TEXTS.get("someRows", rows.size(), of));
        count.setForeground((staleRows ? Theme.ERROR : Theme.MUTED).color());
        count.setToolTipText(staleRows ? TEXTS.get("staleRows") : null);
        moveToSelection();
    }

    @Override
    public void setFocus() {
        grid.setFocus();
    }

    @Override
    public Optional<Content> content() {
        return documentManager
                .active()
                .map(document -> FieldTables.of(document, category(), cells.fields(), cells.rows()));
    }
}
