package org.karez.ui.command;

import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.editing.history.History;
import org.karez.ui.desk.Document;

/** The base of Undo and Redo, whose menu items name the edit that they would undo or redo. */
abstract class HistoryHandler extends DocumentHandler implements IElementUpdater {
    private final String textKey;

    HistoryHandler(String textKey) {
        this.textKey = textKey;
    }

    /** The label of the edit that the command would undo or redo; empty if there is none. */
    abstract Optional<String> nextStep(History history);

    /** Text that is being typed becomes an edit just before the command runs, so it counts as one. */
    @Override
    protected boolean appliesTo(Document document) {
        return Display.getCurrent().getFocusControl() instanceof Text
                || nextStep(document.draft().history()).isPresent();
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        String step = target().flatMap(document -> nextStep(document.draft().history()))
                .orElse("");
        element.setText(Commands.TEXTS.get(textKey, step).strip());
    }
}
