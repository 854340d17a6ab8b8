package org.karez.ui.reports;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.SavedView;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.ReportType;
import org.karez.studies.StudyType;
import org.karez.studies.saved.SavedArguments;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.dialog.ScenarioDialog;
import org.karez.ui.widget.Alerts;

/** Lists the project's saved views and studies, and opens the one that the user chooses. */
public final class SavedViewsHandler extends DocumentHandler {
    @Override
    protected void run(Document document, ExecutionEvent event) {
        SavedViewsDialog dialog = new SavedViewsDialog(document);
        if (dialog.ask()) {
            open(document, dialog.chosen());
        }
    }

    /** A view shows its own scenario, which therefore becomes the active one. */
    private static void open(Document document, SavedView view) {
        try {
            String scenario = SavedViews.scenarioOf(view, document.network());
            if (!Objects.equals(scenario, Scenarios.active(document.network()))
                    && !ScenarioDialog.show(document, scenario)) {
                return;
            }
            if (view.isStudy()) {
                StudyMenu.open(document, StudyType.named(view.getTypeId()), Optional.of(view));
            } else if (!view.getTypeId().equals("map") || !showOnMainMap(document, view)) {
                ReportMenu.open(document, ReportType.named(view.getTypeId()), Optional.of(view));
            }
        } catch (ProblemException e) {
            Alerts.problem(e.problem());
        }
    }

    /** False if the view does not fit the model, as when its study is out of date. The report's tab then says why. */
    private static boolean showOnMainMap(Document document, SavedView view) {
        DocumentManager.current().show(document);
        try {
            document.surface().ifPresent(map -> map.show(SavedArguments.of(view, document.network())));
            return document.surface().isPresent();
        } catch (ProblemException e) {
            return false;
        }
    }
}
