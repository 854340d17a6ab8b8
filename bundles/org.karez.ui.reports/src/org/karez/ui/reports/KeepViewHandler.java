package org.karez.ui.reports;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPage;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.reports.ReportType;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Alerts;

/** Saves the active graph, table, report or study in the project or, if none is active, the main map. */
public final class KeepViewHandler extends DocumentHandler {
    static final String ID = "org.karez.ui.reports.keep";
    private static final Texts TEXTS = ReportPane.TEXTS;

    @Override
    protected void run(Document document, ExecutionEvent event) {
        document.clock().stop();
        IWorkbenchPage page = DocumentManager.page();
        if (page.getActivePart() instanceof KeepablePart part) {
            part.keep();
        } else if (page.getActiveEditor() instanceof KeepablePart editor) {
            editor.keep();
        } else {
            ReportType type = ReportType.named("map");
            document.surface()
                    .ifPresent(map -> keep(
                            document,
                            SavedViews.freeName(document.network(), type.name()),
                            SavedViews.of(type, map.parameters(), document.network())));
        }
    }

    /** Asks for a name, and before replacing a view of that name. Returns the view as the project has it. */
    static Optional<SavedView> keep(Document document, String offered, SavedView view) {
        Network network = document.network();
        String title = TEXTS.get("keep");
        String question = TEXTS.get(
                view.isStudy() ? "keep.study" : "keep.view",
                SavedViews.typeName(view),
                Scenarios.label(view.getScenarioName()));
        return Alerts.askName(
                        title, question, offered, name -> SavedViews.requireKeepable(network, name, view.getTypeId()))
                .filter(name -> SavedViews.named(network, name).isEmpty()
                        || Alerts.confirm(title, TEXTS.get("keep.replace", name), TEXTS.get("keep.replace.yes")))
                .flatMap(name -> {
                    document.edit(title, () -> SavedViews.keep(network, name, view));
                    return SavedViews.named(network, name);
                });
    }
}
