package org.karez.ui.builder;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.builder.BuildFault;
import org.karez.builder.update.ModelUpdate;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;

/** Opens the model builder with a model's own recipe. */
public final class UpdateHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return document.network().getBuildRecord() != null;
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        if (Scenarios.active(document.network()) != null) {
            throw new ProblemException(BuildFault.NOT_IN_BASE.error());
        }
        new BuildWizard(ModelUpdate.recipeOf(document.network(), document.file().orElse(null)), document).run();
    }
}
