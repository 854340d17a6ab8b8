package org.karez.ui.basemap;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Moves a schematic model onto the world by control points. */
public final class GeoreferenceHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return document.network().getNodes().stream().anyMatch(node -> node.getPosition() != null);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new GeoreferenceDialog(document).ask();
    }
}
