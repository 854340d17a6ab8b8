package org.karez.ui.command;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.PipeSplit;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.ui.desk.Document;

/** Splits the selected pipe in half with a new junction. */
public final class SplitHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.only().orElse(null) instanceof Pipe pipe
                && !Links.path(pipe).isEmpty();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Pipe pipe = (Pipe) document.only().orElseThrow();
        document.select(List.of(PipeSplit.halve(document.draft(), pipe)));
    }
}
