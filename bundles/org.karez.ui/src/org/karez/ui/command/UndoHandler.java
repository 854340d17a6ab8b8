package org.karez.ui.command;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.history.History;
import org.karez.ui.desk.Document;

/** Undoes the last edit. */
public final class UndoHandler extends HistoryHandler {
    public UndoHandler() {
        super("undo");
    }

    @Override
    Optional<String> nextStep(History history) {
        return history.undoLabel();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        document.draft().history().undo();
    }
}
