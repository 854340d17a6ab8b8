package org.karez.ui.charts;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.Curve;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the editor of the selected curve. */
public final class CurveHandler extends DocumentHandler {

    @Override
    protected boolean appliesTo(Document document) {
        return document.only().orElse(null) instanceof Curve;
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new CurveDialog(document.draft(), (Curve) document.only().orElseThrow()).ask();
    }
}
