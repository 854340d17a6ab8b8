package org.karez.ui.reports;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the calibration data. */
public final class MeasurementsHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        new MeasurementsDialog(document.draft()).ask();
    }
}
