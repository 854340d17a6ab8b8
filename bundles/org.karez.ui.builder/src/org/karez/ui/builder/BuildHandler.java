package org.karez.ui.builder;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbench;
import org.karez.builder.recipe.Recipe;
import org.karez.ui.command.WindowHandler;

/** Opens the model builder for a new model. */
public final class BuildHandler extends WindowHandler {

    @Override
    protected void run(IWorkbench workbench, ExecutionEvent event) {
        new BuildWizard(new Recipe(), null).run();
    }
}
