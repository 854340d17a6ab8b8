package org.karez.ui.map;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.model.Element;
import org.karez.model.text.Texts;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.query.Matches;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Marks on the map the nodes and links that meet a query, at the time that is shown, and counts them. */
final class QueryBar {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private final MapState state;
    private final Composite bar;
    private final QueryField field;
    private final Label count;
    private final Button select;
    private List<Element> found = List.of();

    QueryBar(Composite parent, MapState state) {
        this.state = state;
        bar = Widgets.row(parent, 4, 8);
        ((GridLayout) bar.getLayout()).marginHeight = 2;
        Theme.MUTED.writes(Widgets.label(bar, TEXTS.get("query.where")));
        field = new QueryField(bar, () -> Optional.of(state.document), this::ask);
        select = Widgets.button(bar, TEXTS.get("query.select"), () -> state.document.select(found));
        Widgets.tool(
                new ToolBar(bar, SWT.FLAT), SWT.PUSH, Icons.get("close"), TEXTS.get("query.close"), () -> show(false));
        count = Widgets.paragraph(bar, Theme.TEXT);
        ((GridData) count.getLayoutData()).horizontalSpan = 4;
        field.text().addListener(SWT.KeyDown, event -> {
            // An open list of completions takes the key for itself.
            if (event.keyCode == SWT.ESC && event.doit) {
                show(false);
            }
        });
        Widgets.show(bar, false);
        state.document.listen(bar, notice -> {
            if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.RESULTS) && bar.getVisible()) {
                ask();
            }
        });
    }

    void show(boolean shown) {
        Widgets.show(bar, shown);
        bar.getParent().layout();
        ask();
        if (shown) {
            field.text().setFocus();
            field.text().selectAll();
        } else {
            DocumentManager.current().show(state.document);
            DocumentManager.page().getActiveEditor().setFocus();
        }
    }

    private void ask() {
        Matches matches = bar.getVisible() && !field.isBlank() ? field.matches() : null;
        found = matches == null ? List.of() : matches.elements();
        state.setQuery(
                matches == null || matches.problem() != null
                        ? null
                        : new MapQuery(field.text().getText().strip(), new HashSet<>(found)));
        int height = count.getSize().y;
        if (matches == null) {
            count.setForeground(Theme.MUTED.color());
            Widgets.setText(count, TEXTS.get("query.help"));
        } else {
            matches.showIn(count);
        }
        if (count.computeSize(Math.max(count.getSize().x, 100), SWT.DEFAULT).y != height) {
            bar.getParent().layout(true, true);
        }
        if (select.getEnabled() == found.isEmpty()) {
            select.setEnabled(!found.isEmpty());
        }
    }
}
