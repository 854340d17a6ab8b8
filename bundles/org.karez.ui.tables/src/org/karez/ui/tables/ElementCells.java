package org.karez.ui.tables;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.io.inp.InpReader;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.reports.content.Column;
import org.karez.ui.command.SelectionDeleter;
import org.karez.ui.desk.Document;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.GridFault;
import org.karez.ui.widget.Alerts;

/** The objects of one category as rows, and its fields as columns. */
final class ElementCells implements Cells {
    private Document document;
    private Category category = Category.JUNCTION;
    private List<Field> fields = List.of();
    private List<Column> columns = List.of();
    private List<EObject> rows = List.of();

    /** The document is null if there is none, and the sorted field for the model's order. */
    void describe(Document shown, Category kind, Field sorted, boolean descending) {
        rows = Objects.equals(shown, document) && kind == category ? rows : List.of();
        document = shown;
        category = kind;
        fields = kind.fieldsIn(shown == null ? null : shown.draft());
        columns = fields.stream()
                .map(field -> new Column(
                        Column.titled(field.label(), shown == null ? "" : field.unit(shown.draft(), null))
                                + (field.equals(sorted) ? descending ? " \u25bc" : " \u25b2" : ""),
                        field.isNumeric(),
                        field.isEditable(),
                        field.choices()))
                .toList();
    }

    @Override
    public List<String> otherNames(int column) {
        return fields.get(column).otherNames();
    }

    List<Field> fields() {
        return fields;
    }

    List<EObject> rows() {
        return rows;
    }

    void setRows(List<EObject> objects) {
        rows = objects;
    }

    @Override
    public List<Column> columns() {
        return columns;
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public String text(int row, int column) {
        return fields.get(column).text(document.draft(), rows.get(row));
    }

    @Override
    public boolean isMarked(int row) {
        return document.selection().contains(rows.get(row));
    }

    @Override
    public boolean isOverridden(int row, int column) {
        return fields.get(column).isOverridden(document.draft(), rows.get(row));
    }

    @Override
    public Optional<Problem> check(Entry entry) {
        return fields.get(entry.column()).check(document.draft(), rows.get(entry.row()), entry.text());
    }

    @Override
    public void write(List<Entry> entries) {
        write(entries, byPosition(entries));
    }

    private Function<Entry, EObject> byPosition(List<Entry> entries) {
        int last = entries.stream().mapToInt(Entry::row).max().orElse(-1);
        if (last >= rows.size()) {
            throw new ProblemException(GridFault.TOO_LONG.error(last + 1 - rows.size()));
        }
        List<EObject> before = rows;
        return entry -> before.get(entry.row());
    }

    /** Returns the objects in which each field changed. */
    private Map<Field, Set<EObject>> write(List<Entry> entries, Function<Entry, EObject> target) {
        Draft draft = document.draft();
        Map<Field, Set<EObject>> changed = new LinkedHashMap<>();
        draft.edit(TablesView.TEXTS.get("edit", category.title()), () -> {
            for (Entry entry : entries) {
                EObject object = target.apply(entry);
                Field field = fields.get(entry.column());
                try {
                    if (!entry.text().equals(field.text(draft, object))) {
                        String before = field.text(draft, object);
                        field.parse(draft, object, entry.text()).run();
                        if (!before.equals(field.text(draft, object))) {
                            changed.computeIfAbsent(field, absent -> new HashSet<>())
                                    .add(object);
                        }
                    }
                } catch (ProblemException e) {
                    throw Cells.inRow(entry.row(), e.problem());
                }
            }
        });
        return changed;
    }

    /**
     * Rows that begin with IDs go to the elements of those IDs, wherever they stand. Those that there are not are
     * added.
     */
    @Override
    public String paste(List<Entry> entries, boolean headed) {
        if (document == null || entries.isEmpty()) {
            return "";
        }
        boolean keyed = fields.get(entries.getFirst().column()).isUnique()
                && (rows.isEmpty() || entries.stream().anyMatch(entry -> entry.column() > 0));
        Set<EObject> added = new HashSet<>();
        Function<Entry, EObject> target =
                keyed && category != Category.RULE ? byId(entries, added) : byPosition(entries);
        Map<Field, Set<EObject>> changed = new LinkedHashMap<>();
        boolean kept = document.draft().history().attempt(TablesView.TEXTS.get("edit", category.title()), () -> {
            changed.putAll(write(entries, target));
            changed.values().forEach(objects -> objects.removeAll(added));
            changed.values().removeIf(Set::isEmpty);
            // A block with no headings lands where the cursor is, and may well have been meant for other columns.
            return headed
                    || changed.keySet().stream()
                            .noneMatch(field -> Set.of("id", "from", "to").contains(field.key()))
                    || Alerts.confirm(
                            TablesView.TEXTS.get("paste.title"),
                            TablesView.TEXTS.get("paste.ask", describe(changed)),
                            TablesView.TEXTS.get("paste.yes"));
        });
        return kept ? TablesView.TEXTS.get("paste.done", describe(changed), added.size()) : "";
    }

    private static String describe(Map<Field, Set<EObject>> changed) {
        return changed.isEmpty()
                ? "0"
                : changed.entrySet().stream()
                        .map(each ->
                                each.getKey().label() + " (" + each.getValue().size() + ")")
                        .collect(Collectors.joining(", "));
    }

    /** The set is given the elements that are made for unknown IDs. */
    private Function<Entry, EObject> byId(List<Entry> entries, Set<EObject> made) {
        Set<String> seen = new HashSet<>();
        Draft draft = document.draft();
        NewElements maker = draft.newElements();
        Map<Integer, EObject> targets = new HashMap<>();
        Set<String> given =
                entries.stream().map(entry -> fields.get(entry.column()).key()).collect(Collectors.toSet());
        // Without its ends or its place, a row with an unknown ID is more likely a slip than a new element.
        boolean canAdd = Literals.LINK.isSuperTypeOf(category.kind())
                ? given.containsAll(Set.of("from", "to"))
                : !category.isOnMap() || !Collections.disjoint(given, Set.of("elevation", "head", "x"));
        return entry -> targets.computeIfAbsent(entry.row(), row -> {
            if (!seen.add(InpReader.strip(entry.text()))) {
                throw Cells.inRow(row, GridFault.ROW_TWICE.error(Names.shortened(entry.text())));
            }
            Element known = draft.ids().find(category.kind(), InpReader.strip(entry.text()));
            if (known != null && category.holds(known)) {
                return known;
            }
            if (!canAdd) {
                throw Cells.inRow(row, GridFault.NO_SUCH_ROW.error(Names.shortened(entry.text()), category.title()));
            }
            Element added = maker.blank(category.kind());
            fields.getFirst().check(draft, added, entry.text()).ifPresent(problem -> {
                throw Cells.inRow(row, problem);
            });
            Networks.listOf(draft.network(), Networks.familyOf(category.kind())).addUnique(added);
            made.add(added);
            return added;
        });
    }

    @Override
    public void deleteRows(List<Integer> doomed) {
        document.select(doomed.stream().map(rows::get).toList());
        SelectionDeleter.delete(document);
    }
}
