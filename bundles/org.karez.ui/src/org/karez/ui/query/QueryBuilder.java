package org.karez.ui.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.Draft;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.command.Commands;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Makes a query from conditions that are chosen from lists, and counts what it finds. */
final class QueryBuilder extends ThemedDialog {
    private static final Texts TEXTS = QueryField.TEXTS;

    private final Draft draft;

    /** The query that was there before, which stays as one of the conditions; blank for none. */
    private final String earlier;

    private final List<ElementVariable> variables;
    private Combo joining;
    private Button keep;
    private Composite rows;
    private Text written;
    private Label found;
    private String query = "";

    QueryBuilder(Draft draft, String earlier) {
        super(TEXTS.get("builder"));
        this.draft = draft;
        this.earlier = SelectionSets.named(draft.network(), earlier).isPresent()
                ? "set(" + Query.quoted(earlier) + ")"
                : Matches.of(earlier, draft).problem() == null ? earlier : "";
        variables = draft.offered(draft.catalogue().all()).stream()
                .sorted(Comparator.comparing(
                        each -> each.isResult() && draft.results().isEmpty()))
                .toList();
    }

    String query() {
        return query;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "variables.md");
        Composite head = Widgets.row(area, 2, 0);
        Theme.TEXT.writes(Widgets.label(head, TEXTS.get("builder.lead")));
        joining = Widgets.choice(head, List.of(TEXTS.get("builder.all"), TEXTS.get("builder.any")));
        joining.addListener(SWT.Selection, event -> update());
        keep = Theme.TEXT.writes(new Button(area, SWT.CHECK));
        keep.setText(Commands.escaped(earlier.length() > 90 ? earlier.substring(0, 90) + "\u2026" : earlier));
        keep.setSelection(!earlier.isEmpty());
        keep.addListener(SWT.Selection, event -> update());
        Widgets.show(keep, !earlier.isEmpty());
        rows = Widgets.row(area, 1, 0);
        ((GridData) rows.getLayoutData()).widthHint = 800;
        new ConditionRow(rows, draft, variables, this::update);
        Widgets.button(area, TEXTS.get("builder.add"), () -> {
            ConditionRow row = new ConditionRow(rows, draft, variables, this::update);
            org.eclipse.swt.graphics.Point size = getShell().getSize();
            getShell().setSize(size.x, Math.max(size.y, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
            update();
            row.setFocus();
        });
        written = Widgets.filling(new Text(area, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.LEFT_TO_RIGHT), 400, 40);
        found = Widgets.paragraph(area, Theme.TEXT);
        ((GridData) found.getLayoutData()).heightHint = 40;
    }

    @Override
    public void create() {
        super.create();
        update();
        rows.setFocus();
    }

    private void update() {
        if (rows.isDisposed()) {
            return;
        }
        rows.getParent().layout(true, true);
        List<String> conditions = Stream.of(rows.getChildren())
                .flatMap(row -> ((ConditionRow) row).condition().stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (keep.getSelection()) {
            boolean bracket = !conditions.isEmpty() && earlier.matches("(?is).*\\b(or|and)\\b.*");
            conditions.addFirst(bracket ? "(" + earlier + ")" : earlier);
        }
        query = String.join(joining.getSelectionIndex() == 0 ? " and " : " or ", conditions);
        written.setText(query);
        Matches.of(query, draft).showIn(found);
        getButton(OK).setEnabled(!query.isEmpty() && isReadable());
    }

    /** A query of results may be kept before there are any. */
    private boolean isReadable() {
        try {
            Query.parse(query, draft.catalogue());
            return true;
        } catch (ProblemException e) {
            return false;
        }
    }
}
