package org.karez.ui.reports.out;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPart;
import org.karez.reports.content.Content;
import org.karez.reports.write.ReportFormat;
import org.karez.ui.command.NamedHandler;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Presentable;
import org.karez.ui.widget.Alerts;

/** The commands that print, copy and save the active view or, if that has nothing to give, the active editor. */
public final class OutHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        if (command.equals("setup")) {
            return PagePreferences::edit;
        }
        return when(document != null, () -> {
            document.clock().stop();
            IWorkbenchPart part = Desk.page().getActivePart() instanceof Presentable
                    ? Desk.page().getActivePart()
                    : Desk.page().getActiveEditor();
            ((Presentable) part)
                    .content()
                    .ifPresentOrElse(
                            content -> perform(command, document, content),
                            () -> MessageDialog.openInformation(
                                    Alerts.shell(),
                                    "Karez",
                                    Outlet.TEXTS.get("nothing", part.getTitle().replace("&", "&&"))));
        });
    }

    private static void perform(String command, Document document, Content content) {
        switch (command) {
            case "save" -> Outlet.save(document, content);
            case "preview" ->
                Printing.layOut(content).ifPresent(pages -> new PreviewSheet(document, content, pages).ask());
            case "print" -> Printing.layOut(content).ifPresent(pages -> Printing.print(content.title(), pages));
            default -> Outlet.copy(content, ReportFormat.valueOf(command.substring("copy.".length())));
        }
    }
}
