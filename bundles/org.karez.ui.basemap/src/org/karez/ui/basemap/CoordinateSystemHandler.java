package org.karez.ui.basemap;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the project's coordinate system. */
public final class CoordinateSystemHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        new ProjectSystemDialog(document).ask();
    }
}
