package org.karez.ui.reports;

import org.karez.reports.ReportType;
import org.karez.ui.command.NamedHandler;
import org.karez.ui.desk.Document;

/** Opens the calibration data, or the report that the command is named after. */
public final class ReportsHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        return when(
                document != null,
                command.equals("measurements")
                        ? () -> new MeasurementsSheet(document.draft()).ask()
                        : () -> ReportMenu.open(document, ReportType.named(command)));
    }
}
