package org.karez.ui.command;

import java.util.List;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Perspective;
import org.karez.ui.dialog.AboutSheet;
import org.karez.ui.dialog.PreferencesSheet;
import org.karez.ui.file.Opening;
import org.karez.ui.file.Saving;
import org.karez.ui.help.HelpWindow;
import org.karez.ui.help.Manual;

/** The commands of the File, Window and Help menus. */
public final class FileHandler extends NamedHandler {
    @Override
    protected Runnable action(String command, Document document) {
        boolean open = document != null;
        return switch (command) {
            case "new" -> Opening::createNew;
            case "open" -> Opening::open;
            case "preferences" -> PreferencesSheet::show;
            case "exit" -> () -> Desk.page().getWorkbenchWindow().getShell().close();
            case "manual" -> () -> HelpWindow.open(Manual.FIRST_PAGE);
            case "about" -> () -> new AboutSheet().open();
            case "save" -> when(open, () -> Saving.save(document));
            case "saveAs" -> when(open, () -> Saving.saveAs(document));
            case "reload" -> when(open && document.source().file() != null, () -> Opening.reload(document));
            case "close" -> when(open, () -> Desk.page().closeEditor(Desk.page().getActiveEditor(), true));
            case "closeAll" -> when(open, () -> Desk.page().closeAllEditors(true));
            case "nextModel" -> when(open && Desk.current().documents().size() > 1, () -> showNext(document));
            case "showMap" -> when(open, () -> Desk.current().show(document));
            case "maximise" ->
                when(open, () -> Desk.page().toggleZoom(Desk.page().getActivePartReference()));
            case "resetLayout" -> when(open, () -> Desk.page().resetPerspective());
            default ->
                when(open, () -> Perspective.showView("org.karez.ui." + command.substring("show.".length()), true));
        };
    }

    private static void showNext(Document document) {
        List<Document> all = Desk.current().documents();
        Desk.current().show(all.get((all.indexOf(document) + 1) % all.size()));
    }
}
