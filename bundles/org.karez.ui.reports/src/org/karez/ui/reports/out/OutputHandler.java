package org.karez.ui.reports.out;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPart;
import org.karez.reports.content.Content;
import org.karez.ui.command.Commands;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.widget.Alerts;

/** The base of the commands that print, copy or save the active view or, if that has no content, the active editor. */
abstract class OutputHandler extends DocumentHandler {
    abstract void output(Document document, Content content, ExecutionEvent event);

    @Override
    protected final void run(Document document, ExecutionEvent event) {
        document.clock().stop();
        IWorkbenchPart part = DocumentManager.page().getActivePart() instanceof PrintablePart
                ? DocumentManager.page().getActivePart()
                : DocumentManager.page().getActiveEditor();
        Optional<Content> content =
                part instanceof PrintablePart printablePart ? printablePart.content() : Optional.empty();
        content.ifPresentOrElse(
                found -> output(document, found, event),
                () -> MessageDialog.openInformation(
                        Alerts.shell(),
                        "Karez",
                        ContentExporter.TEXTS.get("nothing", Commands.escaped(part.getTitle()))));
    }
}
