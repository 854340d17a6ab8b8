package org.karez.ui.charts;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.Pattern;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the editor of the selected pattern. */
public final class PatternHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.only().orElse(null) instanceof Pattern;
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new PatternDialog(document.draft(), (Pattern) document.only().orElseThrow()).ask();
    }
}
