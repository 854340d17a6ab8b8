package org.karez.ui.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.karez.editing.edit.ElementUse;
import org.karez.editing.field.Category;
import org.karez.model.Element;
import org.karez.model.Rule;
import org.karez.model.text.Texts;
import org.karez.ui.command.Editors;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Under the property sheet: the controls and rules that act on the selected element or watch it. */
final class ControlsOfElement {
    private static final Texts TEXTS = BrowserView.TEXTS;
    private static final int MAXIMUM_ROWS_SHOWN = 3;

    /** A control or a rule. The key says whether it acts on the element, watches it, or does both. */
    private record Item(EObject control, String key) {
        @Override
        public String toString() {
            return control instanceof Rule ? Category.titleOf(control) : Category.nameOf(control);
        }
    }

    private final Composite panel;
    private final RowList<Item> list;

    ControlsOfElement(Composite parent) {
        panel = Widgets.stack(Widgets.wide(new Composite(parent, SWT.NONE)));
        Widgets.line(panel);
        Theme.ACCENT
                .writes(Widgets.label(Widgets.row(panel, 1, 10), TEXTS.get("controls")))
                .setFont(Theme.font(0.9, SWT.BOLD));
        list = Widgets.wide(new RowList<>(
                panel,
                2,
                item -> new RowList.Row(
                        Icons.of(Category.of(item.control)), item.toString(), "", TEXTS.get(item.key))));
        list.onOpen(this::open);
        Widgets.show(panel, false);
        DocumentManager.current().listen(panel, event -> {
            if (event.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.SELECTION, DocumentEvent.Kind.MODEL)) {
                refresh();
            }
        });
    }

    private static List<Item> itemsOf(Document document) {
        Map<EObject, String> keys = new LinkedHashMap<>();
        if (document.only().orElse(null) instanceof Element element) {
            for (ElementUse use : ElementUse.inControls(document.network(), element)) {
                keys.merge(
                        Category.ownerOf(use.user()).orElseThrow(),
                        use.isAction() ? "controls.acts" : "controls.watches",
                        (one, other) -> one.equals(other) ? one : "controls.both");
            }
        }
        return keys.entrySet().stream()
                .map(each -> new Item(each.getKey(), each.getValue()))
                .toList();
    }

    private void refresh() {
        List<Item> items = DocumentManager.current()
                .active()
                .map(ControlsOfElement::itemsOf)
                .orElse(List.of());
        int before = Math.min(list.items().size(), MAXIMUM_ROWS_SHOWN);
        int rows = Math.min(items.size(), MAXIMUM_ROWS_SHOWN);
        list.setItems(items, "");
        if (rows != before) {
            ((GridData) list.getLayoutData()).heightHint = rows * list.rowHeight();
            Widgets.show(panel, rows > 0);
            panel.getParent().layout(new Control[] {list});
        }
    }

    private void open(Item item) {
        Document document = DocumentManager.current().active().orElseThrow();
        Set<EObject> before = document.selection();
        document.select(List.of(item.control));
        Editors.open(document);
        document.select(before);
    }
}
