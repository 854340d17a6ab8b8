package org.karez.ui.map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentSource;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A line above the map for what should not be missed: the file has changed, or there is nothing to draw. */
final class Banner {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private final MapState state;
    private final Document document;
    private final Composite bar;
    private final Label text;
    private final Button first;
    private final Button second;
    private String shown = "";
    private boolean declinedLayout;

    Banner(Composite parent, MapState state) {
        this.state = state;
        document = state.document;
        bar = Theme.NOTICE_GROUND.behind(Widgets.row(parent, 4, 8));
        new Label(bar, SWT.NONE).setImage(Icons.get("warning"));
        text = Widgets.paragraph(bar, Theme.TEXT);
        ((GridData) text.getLayoutData()).verticalAlignment = SWT.CENTER;
        first = Widgets.button(
                bar,
                "",
                () -> Commands.run(
                        shown.equals("changed")
                                ? Commands.RELOAD
                                : shown.equals("gone") ? Commands.SAVE : LayOutHandler.ID));
        second = Widgets.button(bar, "", this::decline);
        Widgets.show(bar, false);
        document.listen(bar, notice -> {
            if (notice.is(DocumentEvent.Kind.FILE, DocumentEvent.Kind.PROBLEMS)) {
                update();
            }
        });
    }

    private void decline() {
        if (shown.equals("unplaced")) {
            declinedLayout = true;
            update();
        } else {
            DocumentSource source = document.source();
            document.setSource(new DocumentSource(source.name(), document.fileAsSeen(), source.warnings()), false);
        }
    }

    private void update() {
        boolean unplaced = !declinedLayout
                && !state.scene().nodes().isEmpty()
                && state.scene().nodes().stream().allMatch(node -> node.getPosition() == null);
        String key = document.hasChangedOnDisk()
                ? document.fileAsSeen().exists() ? "changed" : "gone"
                : unplaced ? "unplaced" : "";
        if (!key.equals(shown)) {
            shown = key;
            if (!key.isEmpty()) {
                Widgets.setText(text, TEXTS.get("banner." + key, document.name()));
                first.setText(TEXTS.get("banner." + key + ".yes"));
                second.setText(TEXTS.get("banner." + key + ".no"));
            }
            Widgets.show(bar, !key.isEmpty());
            bar.getParent().layout(true, true);
        }
    }
}
