package org.karez.ui.map;

import org.karez.ui.desk.Document;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.field.OptionSections;
import org.karez.model.Network;
import org.karez.model.text.Texts;
import org.karez.ui.widget.FormSheet;

/** Opens the options for drawing the map. */
public final class MapOptionsHandler extends MapCommandHandler {
    

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        Document document = editor.document(); new FormSheet(MapEditor.TEXTS.get("options"), document.draft(), MapOptionPages.of(document.network())).ask();
    }
}
