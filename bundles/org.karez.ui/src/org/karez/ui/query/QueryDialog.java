package org.karez.ui.query;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Edits the text of one query, and counts what it finds. */
final class QueryDialog extends ThemedDialog {
    private final Document document;
    private String query;
    private QueryField field;
    private Label found;

    QueryDialog(Document document, String title, String query) {
        super(title);
        this.document = document;
        this.query = query;
    }

    String query() {
        return query;
    }

    @Override
    protected void fill(Composite area) {
        field = new QueryField(area, () -> Optional.of(document), this::update);
        found = Widgets.filling(Widgets.paragraph(area, Theme.TEXT), 560, 44);
    }

    @Override
    public void create() {
        super.create();
        field.text().setText(query);
        update();
    }

    private void update() {
        query = field.text().getText();
        field.matches().showIn(found);
        getButton(OK).setEnabled(!field.isBlank());
    }
}
