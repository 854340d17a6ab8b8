package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.history.History;
import org.karez.ui.desk.Document;

/** Redoes the edit that was last undone. */
public final class RedoHandler extends HistoryHandler {
    public RedoHandler() {
        super("redo");
    }

    @Override
    Optional<String> nextStep(History history) {
        return history.redoLabel();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        document.draft().history().redo();
    }
}
