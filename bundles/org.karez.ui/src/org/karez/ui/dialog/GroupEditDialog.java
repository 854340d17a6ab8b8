package org.karez.ui.dialog;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.GroupEdit;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.FilteredTable;
import org.karez.ui.query.Matches;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Changes one property of the selected elements, or of all of a kind, that meet a query. */
public final class GroupEditDialog extends ThemedDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    private final Document document;
    private final List<Category> categories = Category.elements().subList(0, Category.LABEL.ordinal());
    private List<Field> editable;
    private List<EObject> targets = List.of();
    private Matches matches;
    private Combo kind;
    private Button onlySelected;
    private Button onlyListed;
    private Set<EObject> listed;
    private QueryField query;
    private Combo changed;
    private Combo operation;
    private Text operand;
    private Label outcome;

    public GroupEditDialog(Document document) {
        super(TEXTS.get("group"));
        this.document = document;
    }

    @Override
    protected void fill(Composite area) {
        Composite grid = Widgets.row(area, 3, 0);
        Widgets.label(grid, TEXTS.get("group.for"));
        kind = sized(
                Widgets.choice(grid, categories.stream().map(Category::title).toList()));
        onlySelected = Theme.TEXT.writes(new Button(grid, SWT.CHECK));
        onlySelected.setText(TEXTS.get("group.selected"));
        listed = new HashSet<>(listedInTable());
        onlyListed = Theme.TEXT.writes(new Button(grid, SWT.CHECK));
        onlyListed.setText(TEXTS.get("group.listed", listed.size()));
        GridDataFactory.fillDefaults().span(3, 1).applyTo(onlyListed);
        onlyListed.setSelection(!listed.isEmpty());
        Widgets.show(onlyListed, !listed.isEmpty());
        Widgets.label(grid, TEXTS.get("group.with"));
        query = new QueryField(grid, () -> Optional.of(document), this::update);
        ((GridData) query.getLayoutData()).horizontalSpan = 2;
        Widgets.label(grid, TEXTS.get("group.change"));
        changed = sized(Widgets.choice(grid, List.of()));
        new Label(grid, SWT.NONE);
        new Label(grid, SWT.NONE);
        operation = sized(Widgets.choice(
                grid,
                Stream.of(GroupEdit.Operation.values())
                        .map(GroupEdit.Operation::label)
                        .toList()));
        operand = sized(new Text(grid, SWT.BORDER));
        outcome = Widgets.filling(Widgets.paragraph(area, Theme.MUTED), 400, 44);

        Map<Category, List<EObject>> groups = Category.group(listed.isEmpty() ? document.selection() : listed);
        Optional<Category> most = categories.stream()
                .filter(groups::containsKey)
                .max(Comparator.comparingInt(each -> groups.get(each).size()));
        kind.select(categories.indexOf(most.orElse(Category.PIPE)));
        onlySelected.setSelection(most.isPresent() && listed.isEmpty());
        listFields();
        kind.addListener(SWT.Selection, event -> listFields());
        Stream.of(kind, onlySelected, onlyListed, changed, operation)
                .forEach(control -> control.addListener(SWT.Selection, event -> update()));
        operand.addListener(SWT.Modify, event -> update());
    }

    private static <T extends Control> T sized(T control) {
        GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(control);
        return control;
    }

    @Override
    public void create() {
        super.create();
        update();
        operand.setFocus();
    }

    /** The rows of a table that is in sight and has a filter. */
    private static List<EObject> listedInTable() {
        return Stream.of(DocumentManager.page().getViewReferences())
                .map(view -> view.getPart(false))
                .filter(part ->
                        part instanceof FilteredTable && DocumentManager.page().isPartVisible(part))
                .flatMap(part -> ((FilteredTable) part).filteredRows().stream())
                .findFirst()
                .orElse(List.of());
    }

    private Category category() {
        return categories.get(kind.getSelectionIndex());
    }

    private void listFields() {
        editable = category().fieldsIn(document.draft()).stream()
                .filter(field -> field.isEditable() && !field.isUnique())
                .toList();
        changed.setItems(editable.stream().map(Field::label).toArray(String[]::new));
        changed.select(editable.indexOf(editable.stream()
                .filter(field -> field.isNumeric() && category().fields().contains(field))
                .findFirst()
                .orElseThrow()));
    }

    private GroupEdit edit() {
        return new GroupEdit(
                editable.get(changed.getSelectionIndex()),
                GroupEdit.Operation.values()[operation.getSelectionIndex()],
                operand.getText());
    }

    private void update() {
        Draft draft = document.draft();
        operation.setEnabled(edit().field().isNumeric());
        operation.select(operation.isEnabled() ? operation.getSelectionIndex() : 0);
        operand.setMessage(
                edit().field().choices().isEmpty()
                        ? edit().field().unit(draft, null)
                        : String.join(", ", edit().field().choices()));
        matches = query.matches();
        targets = matches.among(draft.objects(category())).stream()
                .filter(each ->
                        !onlySelected.getSelection() || document.selection().contains(each))
                .filter(each -> !onlyListed.getSelection() || listed.contains(each))
                .toList();
        Optional<Problem> problem = targets.stream().findFirst().flatMap(first -> edit().check(draft, first));
        say(
                problem.filter(found -> !operand.getText().isEmpty()).orElse(matches.problem()),
                problem.isEmpty() && !targets.isEmpty());
    }

    private void say(Problem problem, boolean possible) {
        String subject = problem == null || problem.subject() == null ? "" : Category.titleOf(problem.subject()) + ": ";
        outcome.setForeground((problem == null ? Theme.MUTED : Theme.ERROR).color());
        Widgets.setText(
                outcome,
                problem == null
                        ? matches.withStaleNote(
                                TEXTS.get("group.count", category().count(targets.size())))
                        : subject + problem.cause() + " " + problem.remedy());
        getButton(OK).setEnabled(possible);
    }

    @Override
    protected void okPressed() {
        try {
            edit().apply(document.draft(), targets);
            document.select(targets);
            super.okPressed();
        } catch (ProblemException e) {
            say(e.problem(), false);
        }
    }
}
