package org.karez.ui.query;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.model.SelectionSet;
import org.karez.model.text.Texts;
import org.karez.simulation.query.Query;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Widgets;

/** A text field for a query, with completion, a button for the builder and a menu of the selection sets. */
public final class QueryField extends Composite {
    static final Texts TEXTS = new Texts(QueryField.class);

    private final Supplier<Optional<Document>> document;
    private final Text text;

    /** The runnable hears of every change of the text. */
    public QueryField(Composite parent, Supplier<Optional<Document>> document, Runnable changed) {
        super(parent, SWT.NONE);
        this.document = document;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0).applyTo(this);
        text = Widgets.wide(new Text(this, SWT.BORDER | SWT.LEFT_TO_RIGHT));
        ((GridData) text.getLayoutData()).widthHint = 120;
        text.setMessage(TEXTS.get("example"));
        text.setToolTipText(TEXTS.get("field.tip"));
        text.addListener(SWT.Modify, event -> changed.run());
        text.addListener(SWT.DefaultSelection, event -> selectFault());
        new QueryCompletion(
                text, () -> document.get().map(open -> open.draft().catalogue()).orElse(null), true);
        ToolBar tools = new ToolBar(this, SWT.FLAT);
        Widgets.tool(
                tools,
                SWT.PUSH,
                Icons.get("query"),
                TEXTS.get("build"),
                () -> document.get().ifPresent(open -> build(text, open)));
        Widgets.tool(
                tools,
                SWT.PUSH,
                Icons.get("more"),
                TEXTS.get("sets"),
                () -> tools.getMenu().setVisible(true));
        Commands.contextMenu(tools, menu -> document.get().ifPresent(open -> addSets(menu, text, open)));
        Widgets.wide(this);
    }

    /** Opens the builder, and puts its query into a field. */
    public static void build(Text text, Document document) {
        QueryBuilder builder = new QueryBuilder(document.draft(), text.getText().strip());
        if (builder.ask()) {
            text.setText(builder.query());
        }
    }

    /** Adds an item for each selection set, and one that saves a field's query as a new set. */
    public static void addSets(IMenuManager menu, Text text, Document document) {
        for (SelectionSet set : document.network().getSelectionSets()) {
            menu.add(
                    Commands.item(set.getName(), true, () -> text.setText("set(" + Query.quoted(set.getName()) + ")")));
        }
        menu.add(new Separator());
        menu.add(Commands.item(
                TEXTS.get("saveAsSet"),
                !text.getText().isBlank(),
                () -> SelectionSetDialog.addQuery(document, text.getText())));
    }

    public Text text() {
        return text;
    }

    public boolean isBlank() {
        return text.getText().isBlank();
    }

    /** There must be a document. */
    public Matches matches() {
        return Matches.of(text.getText(), document.get().orElseThrow().draft());
    }

    private void selectFault() {
        if (document.get().isPresent()) {
            Matches found = matches();
            if (found.start() >= 0) {
                text.setSelection(found.start(), found.end());
            }
        }
    }
}
