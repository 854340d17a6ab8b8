package org.karez.ui.command;

import org.karez.editing.field.Category;
import org.karez.io.inp.ControlText;
import org.karez.ui.desk.Document;
import org.karez.ui.dialog.ControlSheet;
import org.karez.ui.dialog.ProjectSheet;
import org.karez.ui.dialog.ScenarioSheet;
import org.karez.ui.dialog.SummarySheet;

/** The commands of the Project menu. */
public final class ProjectHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        if (document == null) {
            return null;
        }
        return switch (command) {
            case "run" -> document.runner()::start;
            case "stop" -> when(document.runner().isRunning(), document.runner()::cancel);
            case "scenarios" -> () -> new ScenarioSheet(document).ask();
            case "summary" -> () -> new SummarySheet(document).ask();
            case "defaults" -> () -> ProjectSheet.defaults(document);
            case "options" -> () -> ProjectSheet.options(document);
            case "controls" -> () -> new ControlSheet(document, ControlText.CONTROLS).ask();
            case "rules" -> () -> new ControlSheet(document, ControlText.RULES).ask();
            default -> () -> Editors.add(document, Category.valueOf(command.substring("add.".length())));
        };
    }
}
