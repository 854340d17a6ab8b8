package org.karez.ui.dialog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.field.Category;
import org.karez.io.inp.InpReader;
import org.karez.io.text.ValueFilter;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Finds nodes and links by ID, and lists the sources. */
public final class FindDialog extends ThemedDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;
    private static final int MOST = 300;

    private final Document document;
    private final Map<Element, String> neighbours = new HashMap<>();
    private RowList<Element> list;

    public FindDialog(Document document) {
        super(TEXTS.get("find"));
        this.document = document;
    }

    @Override
    protected void fill(Composite area) {
        Text id = Widgets.search(area, TEXTS.get("find.id"));
        Button sources = Theme.TEXT.writes(new Button(area, SWT.CHECK));
        sources.setText(TEXTS.get("find.sources"));
        list = Widgets.filling(
                new RowList<>(
                        area,
                        1,
                        element -> new RowList.Row(
                                Icons.of(Category.of(element)),
                                Category.titleOf(element),
                                neighbours.computeIfAbsent(element, this::neighboursOf),
                                "")),
                460,
                260);
        list.onSelect(document::reveal, null);
        list.onOpen(element -> okPressed());
        Listener search = event -> search(InpReader.strip(id.getText()), sources.getSelection());
        id.addListener(SWT.Modify, search);
        sources.addListener(SWT.Selection, search);
        id.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                okPressed();
            }
        });
        id.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
                list.notifyListeners(SWT.KeyDown, event);
            }
        });
        search("", false);
    }

    /** Whole matches come first. */
    private void search(String text, boolean onlySources) {
        Stream<Element> exact = Stream.of(Literals.NODE, Literals.LINK)
                .map(kind -> document.draft().ids().find(kind, text))
                .filter(Objects::nonNull);
        Predicate<Object> contains = ValueFilter.containing(text);
        Stream<Element> partial = Stream.<Element>concat(
                        document.network().getNodes().stream(), document.network().getLinks().stream())
                .filter(element -> (onlySources || !text.isEmpty()) && contains.test(element.getId()));
        List<Element> found = Stream.concat(exact, partial)
                .filter(element -> !onlySources || (element instanceof Node node && node.getSource() != null))
                .distinct()
                .limit(MOST)
                .toList();
        list.setItems(found, text.isEmpty() && !onlySources ? "" : TEXTS.get("find.none"));
        found.stream().findFirst().ifPresent(list::reveal);
    }

    private String neighboursOf(Element element) {
        return Names.list(
                element instanceof Link link
                        ? Stream.of(link.getFrom(), link.getTo())
                                .filter(Objects::nonNull)
                                .toList()
                        : document.network().getLinks().stream()
                                .filter(link -> element.equals(link.getFrom()) || element.equals(link.getTo()))
                                .toList());
    }

    @Override
    protected void okPressed() {
        list.current().ifPresent(element -> {
            super.okPressed();
            document.reveal(List.of(element));
        });
    }
}
