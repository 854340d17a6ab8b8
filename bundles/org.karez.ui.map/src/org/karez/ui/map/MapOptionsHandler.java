package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.FormDialog;

/** Opens the options for drawing the map. */
public final class MapOptionsHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        Document document = editor.document();
        new FormDialog(MapEditor.TEXTS.get("options"), document.draft(), MapOptionPages.of(document.draft())).ask();
    }
}
