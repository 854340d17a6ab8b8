package org.karez.ui.reports;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.model.SavedView;
import org.karez.model.problem.ProblemException;
import org.karez.reports.ReportType;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Alerts;

/** The entries for all reports of one kind, which its ID ends with. */
public final class ReportMenu extends CompoundContributionItem {
    /** The graphs that the panel under the map is too low for. They open beside the map, as documents do. */
    private static final List<String> TALL_GRAPHS = List.of("map", "stacked");

    @Override
    protected IContributionItem[] getContributionItems() {
        Document document = DocumentManager.current().active().orElse(null);
        return ReportType.all().stream()
                .filter(type -> getId().endsWith(type.kind().name()))
                .map(type -> Commands.item(type.name(), document != null, () -> open(document, type)))
                .toArray(IContributionItem[]::new);
    }

    /** Runs the model first, unless its results are current. */
    static void open(Document document, ReportType type) {
        open(document, type, Optional.empty());
    }

    /** Opens a report with the parameters of a saved view, if one is given. */
    static void open(Document document, ReportType type, Optional<SavedView> saved) {
        try {
            // One that is declared wrongly gets no tab.
            type.parameters();
            if (!document.draft().hasCurrentResults() && !document.runner().isRunning()) {
                document.runner().start();
            }
            if (type.kind() == ReportType.Kind.DOCUMENT || TALL_GRAPHS.contains(type.id())) {
                if (DocumentManager.page().openEditor(new ReportInput(document, type), ReportEditor.ID)
                        instanceof ReportEditor editor) {
                    saved.ifPresent(editor::load);
                }
            } else {
                ReportView view = ReportView.open(document, type);
                saved.ifPresent(view::load);
            }
        } catch (PartInitException | ProblemException e) {
            Alerts.failure(e);
        }
    }
}
