package org.karez.ui.reports;

import org.karez.studies.StudyType;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEditorInput;

/** A study of a document, as the workbench's editors take it. */
record StudyInput(Document document, StudyType type) implements DocumentEditorInput {
    @Override
    public String getName() {
        return type.name();
    }

    @Override
    public String getToolTipText() {
        return ReportPane.TEXTS.get("tip", type.name(), document.name());
    }
}
