package org.karez.ui.reports;

import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.model.SavedView;
import org.karez.model.problem.ProblemException;
import org.karez.studies.StudyType;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Alerts;

/** An entry for each study. */
public final class StudyMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Document document = DocumentManager.current().active().orElse(null);
        return StudyType.all().stream()
                .map(type -> Commands.item(type.name(), document != null, () -> open(document, type, Optional.empty())))
                .toArray(IContributionItem[]::new);
    }

    /** With no saved study given, the tab shows the latest of its kind in the active scenario. */
    static Optional<StudyEditor> open(Document document, StudyType type, Optional<SavedView> saved) {
        try {
            // One that is declared wrongly gets no tab.
            type.parameters();
            if (DocumentManager.page().openEditor(new StudyInput(document, type), StudyEditor.ID)
                    instanceof StudyEditor editor) {
                saved.ifPresent(editor::load);
                return Optional.of(editor);
            }
        } catch (PartInitException | ProblemException e) {
            Alerts.failure(e);
        }
        return Optional.empty();
    }
}
