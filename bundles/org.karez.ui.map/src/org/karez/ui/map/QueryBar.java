package org.karez.ui.map;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.model.Element;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Notice;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Asks the map for the nodes or the links whose value passes a test, and counts them. */
final class QueryBar {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private final MapState state;
    private final Composite bar;
    private final Combo measure;
    private final Text test;
    private final Label count;
    private final Button select;
    private String complaint;

    QueryBar(Composite parent, MapState state) {
        this.state = state;
        bar = Widgets.row(parent, 6, 8);
        ((GridLayout) bar.getLayout()).marginHeight = 2;
        Theme.MUTED.writes(Widgets.label(bar, TEXTS.get("query.where")));
        measure = Widgets.choice(
                bar,
                Stream.of(ElementVariable.values())
                        .map(ElementVariable::labelWithFamily)
                        .toList());
        test = Widgets.search(bar, TEXTS.get("query.test"));
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).applyTo(test);
        count = Widgets.wide(new Label(bar, SWT.NONE));
        ((GridData) count.getLayoutData()).widthHint = 60;
        select = Widgets.button(bar, TEXTS.get("query.select"), () -> state.document.select(found()));
        Widgets.tool(
                new ToolBar(bar, SWT.FLAT), SWT.PUSH, Icons.get("close"), TEXTS.get("query.close"), () -> show(false));
        measure.addListener(SWT.Selection, event -> ask());
        test.addListener(SWT.Modify, event -> ask());
        test.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                show(false);
            }
        });
        Widgets.show(bar, false);
        state.document.listen(bar, notice -> {
            if (notice.is(Notice.Kind.MODEL, Notice.Kind.RESULTS) && bar.getVisible()) {
                update();
            }
        });
    }

    void show(boolean shown) {
        Widgets.show(bar, shown);
        bar.getParent().layout();
        ask();
        if (shown) {
            test.setFocus();
            test.selectAll();
        } else {
            Desk.current().show(state.document);
            Desk.page().getActiveEditor().setFocus();
        }
    }

    private ElementVariable chosen() {
        return ElementVariable.values()[measure.getSelectionIndex()];
    }

    private void ask() {
        complaint = null;
        try {
            boolean asked = bar.getVisible() && !test.getText().matches("[<>=!\\s]*");
            state.setQuery(asked ? Query.of(chosen(), test.getText().strip()) : null);
        } catch (ProblemException e) {
            complaint = e.problem().cause();
            state.setQuery(null);
        }
        update();
    }

    private List<? extends Element> found() {
        Colouring colouring = state.colouring(chosen().isOfNodes());
        float[] values = state.hasQuery() ? state.shading(colouring).values() : new float[0];
        List<? extends Element> elements = colouring.elements();
        return IntStream.range(0, values.length)
                .filter(i -> !Float.isNaN(values[i]))
                .mapToObj(elements::get)
                .toList();
    }

    private void update() {
        int found = found().size();
        boolean known = state.colouring(chosen().isOfNodes()).has(chosen());
        count.setForeground((complaint == null ? Theme.TEXT : Theme.ERROR).color());
        Widgets.setText(
                count,
                complaint != null
                        ? complaint
                        : !known
                                ? TEXTS.get("query.noResults")
                                : !state.hasQuery()
                                        ? ""
                                        : TEXTS.get(
                                                (chosen().isOfNodes() ? "query.node" : "query.link")
                                                        + (found == 1 ? "" : "s"),
                                                found));
        if (select.getEnabled() != found > 0) {
            select.setEnabled(found > 0);
        }
    }
}
