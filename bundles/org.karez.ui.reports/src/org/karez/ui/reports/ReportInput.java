package org.karez.ui.reports;

import org.karez.reports.ReportType;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEditorInput;

/** A report of a document, as the workbench's editors take it. */
record ReportInput(Document document, ReportType type) implements DocumentEditorInput {
    @Override
    public String getName() {
        return type.name();
    }

    @Override
    public String getToolTipText() {
        return ReportPane.TEXTS.get("tip", type.name(), document.name());
    }
}
