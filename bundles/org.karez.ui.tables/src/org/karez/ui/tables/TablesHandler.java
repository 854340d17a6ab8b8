package org.karez.ui.tables;

import org.karez.model.Junction;
import org.karez.ui.command.NamedHandler;
import org.karez.ui.desk.Document;

/** Opens the demands of the selected junction. */
public final class TablesHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        return document != null && document.only().orElse(null) instanceof Junction junction
                ? () -> new DemandSheet(document.draft(), junction).ask()
                : null;
    }
}
