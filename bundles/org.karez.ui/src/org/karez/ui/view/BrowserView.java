package org.karez.ui.view;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.part.ViewPart;
import org.karez.editing.field.Category;
import org.karez.io.text.ValueFilter;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.ui.command.Commands;
import org.karez.ui.command.ContextMenus;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Perspective;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** All that the model has: its categories above, and the objects of one below. */
public final class BrowserView extends ViewPart implements PrintablePart {
    static final Texts TEXTS = new Texts(BrowserView.class);

    private final DocumentManager documentManager = DocumentManager.current();

    private Category shown = Category.JUNCTION;
    private RowList<Category> categories;
    private RowList<EObject> objects;
    private Text filter;
    private ToolItem add;
    private boolean selecting;

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "workbench.md#editing");
        Theme.SURFACE.behind(Widgets.stack(parent));
        categories = new RowList<>(parent, 1, this::rowOf);
        // The first of the options stands for them all.
        categories.setItems(
                Stream.concat(Category.elements().stream(), Stream.of(Category.HYDRAULICS))
                        .toList(),
                "");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 4)
                .hint(100, categories.items().size() * categories.rowHeight() + 4)
                .applyTo(categories);
        categories.onSelect(chosen -> categories.current().ifPresent(this::show), category -> category == shown);
        Widgets.line(parent);

        Composite bar = Widgets.row(parent, 2, 6);
        filter = Widgets.search(bar, TEXTS.get("filter"));
        ((GridData) filter.getLayoutData()).widthHint = 40;
        filter.addListener(SWT.Modify, event -> list());
        add = Widgets.tool(
                new ToolBar(bar, SWT.FLAT),
                SWT.PUSH,
                Icons.get("add"),
                TEXTS.get("add"),
                () -> documentManager.active().ifPresent(document -> Editors.add(document, shown)));

        objects = Widgets.filling(new RowList<>(parent, 1, BrowserView::rowOf));
        objects.onSelect(
                this::select,
                object -> documentManager
                        .active()
                        .filter(document -> document.selection().contains(object))
                        .isPresent());
        objects.onOpen(object -> documentManager.active().ifPresent(document -> {
            document.reveal(List.of(object));
            Editors.open(document);
        }));
        EditTarget.attach(objects, action -> action == EditTarget.Action.SELECT_ALL && select(objects.items()));
        getSite().setSelectionProvider(documentManager.selectionProvider());
        ContextMenus.register(getSite(), "org.karez.ui.browser.contextMenu", Commands.contextMenu(objects, menu -> {}));
        documentManager.listen(parent, this::follow);
        follow(new DocumentEvent(DocumentEvent.Kind.DOCUMENT));
    }

    private RowList.Row rowOf(Category category) {
        int count = category.isOptions()
                ? 0
                : documentManager
                        .active()
                        .map(document -> category.size(document.draft()))
                        .orElse(0);
        return new RowList.Row(
                Icons.of(category),
                category.isOptions() ? TEXTS.get("options") : category.title(),
                count == 0 ? "" : String.format(Locale.ROOT, "%,d", count),
                "");
    }

    private static RowList.Row rowOf(EObject object) {
        String description = object instanceof Element element ? Objects.toString(element.getDescription(), "") : "";
        return new RowList.Row(Icons.of(Category.of(object)), Category.nameOf(object), description, "");
    }

    private boolean select(List<EObject> chosen) {
        selecting = true;
        documentManager.active().ifPresent(document -> document.select(chosen));
        selecting = false;
        return true;
    }

    private void follow(DocumentEvent notice) {
        if (notice.is(DocumentEvent.Kind.DOCUMENT) || notice.changes().areStructural()) {
            categories.redraw();
        }
        if (notice.is(DocumentEvent.Kind.DOCUMENT) || shown.isChangedBy(notice.changes())) {
            list();
        }
        if (notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.SELECTION) && !selecting) {
            documentManager
                    .active()
                    .flatMap(document -> document.selection().stream().findFirst())
                    .ifPresent(first -> {
                        show(Category.of(first).isOptions() ? Category.HYDRAULICS : Category.of(first));
                        objects.reveal(first);
                    });
        }
        if (notice.is(DocumentEvent.Kind.SELECTION)
                || notice.changes().touch(Literals.ELEMENT__ID, Literals.ELEMENT__DESCRIPTION, Literals.MAP_LABEL__TEXT)
                || (shown == Category.CONTROL && notice.is(DocumentEvent.Kind.MODEL))) {
            objects.redraw();
        }
    }

    private void show(Category category) {
        if (category != shown) {
            shown = category;
            categories.redraw();
            add.setEnabled(!category.isOptions());
            if (filter.getText().isEmpty()) {
                list();
            } else {
                filter.setText("");
            }
        }
    }

    private void list() {
        List<EObject> all = documentManager
                .active()
                .map(document -> shown.isOptions()
                        ? Category.allOptions(document.network())
                        : document.draft().objects(shown))
                .orElse(List.of());
        Predicate<Object> passes = ValueFilter.containing(filter.getText().strip());
        objects.setItems(
                filter.getText().isBlank()
                        ? all
                        : all.stream()
                                .filter(each -> passes.test(Category.nameOf(each)))
                                .toList(),
                TEXTS.get(all.isEmpty() ? "noneYet" : "noMatch"));
    }

    @Override
    public void setFocus() {
        objects.setFocus();
    }

    /** The properties of what is selected. */
    @Override
    public Optional<Content> content() {
        return DocumentManager.page().findView(Perspective.PROPERTIES) instanceof PrintablePart properties
                ? properties.content()
                : Optional.empty();
    }
}
