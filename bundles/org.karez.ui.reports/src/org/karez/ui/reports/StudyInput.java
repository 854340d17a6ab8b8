package org.karez.ui.reports;

import org.karez.studies.StudyType;
import org.karez.ui.desk.DeskInput;
import org.karez.ui.desk.Document;

/** A study of a document, as the workbench's editors take it. */
record StudyInput(Document document, StudyType type) implements DeskInput {
    @Override
    public String getName() {
        return type.name();
    }

    @Override
    public String getToolTipText() {
        return ReportPane.TEXTS.get("tip", type.name(), document.name());
    }
}
