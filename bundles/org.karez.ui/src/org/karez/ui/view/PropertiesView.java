package org.karez.ui.view;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Form;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The property sheet of the selection. It keeps a form for each category, since making one takes time. */
public final class PropertiesView extends ViewPart implements Form.Host, PrintablePart {
    private static final Texts TEXTS = BrowserView.TEXTS;
    private static final int WIDEST_LABEL = 135;

    private final DocumentManager documentManager = DocumentManager.current();
    private final Map<Category, Form> forms = new EnumMap<>(Category.class);
    private final Map<Form, ScrolledComposite> areas = new HashMap<>();
    private final StackLayout stack = new StackLayout();
    private Label icon;
    private Label heading;
    private Label complaints;
    private Label note;
    private Composite body;
    private RowList<List<EObject>> groups;
    private Form form;

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "concepts.md");
        Theme.SURFACE.behind(Widgets.stack(parent));
        Composite head = Widgets.row(parent, 2, 12);
        icon = new Label(head, SWT.NONE);
        GridDataFactory.swtDefaults().hint(16, 16).applyTo(icon);
        heading = Theme.TEXT.writes(Widgets.wide(Widgets.label(head, " ")));
        heading.setFont(Theme.font(1.1, SWT.BOLD));
        complaints = Widgets.paragraph(head, Theme.ERROR);
        ((GridData) complaints.getLayoutData()).horizontalSpan = 2;
        note = Widgets.paragraph(head, Theme.MUTED);
        ((GridData) note.getLayoutData()).horizontalSpan = 2;
        Widgets.line(parent);
        body = Widgets.filling(new Composite(parent, SWT.NONE));
        body.setLayout(stack);
        groups = new RowList<>(
                body,
                1,
                group -> new RowList.Row(
                        Icons.of(Category.of(group.getFirst())),
                        Category.of(group.getFirst()).count(group.size()),
                        "",
                        ""));
        groups.onSelect(
                chosen -> groups.current()
                        .ifPresent(
                                group -> documentManager.active().orElseThrow().select(group)),
                group -> false);
        new ControlsOfElement(parent);
        getSite().setSelectionProvider(documentManager.selectionProvider());
        documentManager.listen(parent, this::follow);
        follow(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
        prepare(List.of(
                Category.JUNCTION, Category.PIPE, Category.TANK, Category.PUMP, Category.VALVE, Category.RESERVOIR));
    }

    /** Makes the usual forms one by one, while the user is still looking at the map. */
    private void prepare(List<Category> categories) {
        body.getDisplay().timerExec(300, () -> {
            if (!body.isDisposed() && !categories.isEmpty()) {
                formOf(
                        categories.getFirst(),
                        documentManager.active().map(Document::draft).orElse(null));
                prepare(categories.subList(1, categories.size()));
            }
        });
    }

    /** Whether a form has the attributes and study outputs of a model. One for an outdated output just hides it. */
    private static boolean suits(Form made, List<FieldSection> sections) {
        List<Field> wanted =
                sections.stream().flatMap(section -> section.fields().stream()).toList();
        return made.fields().containsAll(wanted)
                && made.fields().stream().filter(Field::isEditable).allMatch(wanted::contains);
    }

    /** The draft is null if there is no model. */
    private Form formOf(Category category, Draft draft) {
        List<FieldSection> sections = draft == null ? category.sections() : category.sectionsIn(draft);
        if (forms.containsKey(category) && !suits(forms.get(category), sections)) {
            Form outdated = forms.remove(category);
            outdated.clear();
            ScrolledComposite area = areas.remove(outdated);
            area.setVisible(false);
            // One of its controls may still be handling the event that led here.
            area.getDisplay().asyncExec(area::dispose);
        }
        return forms.computeIfAbsent(category, absent -> {
            ScrolledComposite area = Theme.SURFACE.behind(new ScrolledComposite(body, SWT.V_SCROLL));
            area.setVisible(false);
            Form made = Theme.SURFACE.behind(new Form(area, sections, this));
            Form.scroll(area, made);
            area.setBounds(body.getClientArea());
            areas.put(made, area);
            return made;
        });
    }

    @Override
    public int widestLabel() {
        return WIDEST_LABEL;
    }

    private void follow(DocumentEvent event) {
        if (event.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.SELECTION)) {
            show();
        } else if (form != null
                && event.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS, DocumentEvent.Kind.PREFERENCES)) {
            Document document = documentManager.active().orElseThrow();
            if (document.selection().stream()
                    .findFirst()
                    .filter(first -> suits(form, Category.of(first).sectionsIn(document.draft())))
                    .isPresent()) {
                form.refresh();
            } else {
                show();
            }
        }
        if (event.is(
                DocumentEvent.Kind.DOCUMENT,
                DocumentEvent.Kind.SELECTION,
                DocumentEvent.Kind.MODEL,
                DocumentEvent.Kind.PROBLEMS)) {
            Optional<EObject> only = documentManager.active().flatMap(Document::only);
            only.ifPresent(object -> Widgets.setText(heading, Category.titleOf(object)));
            complain(only.orElse(null));
        }
    }

    private void show() {
        String found = documentManager.active().map(Document::selectionNote).orElse("");
        boolean reworded = Widgets.setText(note, found);
        if (Widgets.show(note, !found.isEmpty()) || reworded) {
            body.getParent().layout(new Control[] {note});
        }
        Map<Category, List<EObject>> selected =
                Category.group(documentManager.active().map(Document::selection).orElse(Set.of()));
        Category category = selected.size() == 1 ? selected.keySet().iterator().next() : null;
        Form next = category == null
                ? null
                : formOf(category, documentManager.active().orElseThrow().draft());
        if (form != null && !form.equals(next)) {
            form.clear();
        }
        form = next;
        groups.setItems(List.copyOf(selected.values()), TEXTS.get("selectSomething"));
        icon.setImage(category == null ? Icons.get("select") : Icons.of(category));
        if (form != null) {
            form.show(documentManager.active().orElseThrow().draft(), selected.get(category));
        }
        Widgets.setText(
                heading,
                form != null
                        ? category.count(selected.get(category).size())
                        : TEXTS.get(selected.isEmpty() ? "nothingSelected" : "chooseKind"));
        Control top = form == null ? groups : areas.get(form);
        if (!top.equals(stack.topControl)) {
            stack.topControl = top;
            body.layout();
        }
    }

    /** Shows the errors that only the object as a whole has, such as levels in the wrong order. */
    private void complain(EObject object) {
        String errors = object == null
                ? ""
                : documentManager.active().orElseThrow().problems().stream()
                        .filter(problem -> problem.isError()
                                && Category.ownerOf(problem.subject()).equals(Optional.of(object)))
                        .limit(2)
                        .map(Problem::cause)
                        .collect(Collectors.joining("\n"));
        boolean reworded = Widgets.setText(complaints, errors);
        if (Widgets.show(complaints, !errors.isEmpty()) || reworded) {
            body.getParent().layout(new Control[] {complaints});
        }
    }

    /** Puts the keyboard in the field of a property. */
    void focus(String key) {
        if (form == null) {
            groups.setFocus();
        } else {
            form.focus(key);
        }
    }

    /** A click in a field has chosen it already. */
    @Override
    public void setFocus() {
        Control focus = body.getDisplay().getFocusControl();
        if (form == null || focus == null || !form.equals(focus.getParent())) {
            focus("");
        }
    }

    @Override
    public void set(Draft draft, Field field, List<? extends EObject> objects, String text) {
        Editors.set(documentManager.active().orElseThrow(), field, objects, text);
    }

    @Override
    public boolean canOpen(Field field) {
        return Editors.canOpen(field);
    }

    @Override
    public void open(Field field, List<? extends EObject> objects) {
        Editors.open(documentManager.active().orElseThrow(), field, objects);
    }

    @Override
    public void typing(Runnable commit) {
        documentManager.typing(commit);
    }

    @Override
    public void page(int step) {
        Document document = documentManager.active().orElseThrow();
        document.only().ifPresent(object -> {
            Category category = Category.of(object);
            List<EObject> all = category.isOptions()
                    ? Category.allOptions(document.network())
                    : document.draft().objects(category);
            document.select(List.of(all.get(Math.clamp(all.indexOf(object) + step, 0, all.size() - 1))));
            setFocus();
        });
    }

    @Override
    public Optional<Content> content() {
        return documentManager.active().filter(document -> form != null).map(document -> {
            Category category = Category.of(document.selection().iterator().next());
            return document.only()
                    .map(object -> FieldTables.of(document, object))
                    .orElseGet(() -> FieldTables.of(
                            document,
                            category,
                            category.fieldsIn(document.draft()),
                            List.copyOf(document.selection())));
        });
    }
}
