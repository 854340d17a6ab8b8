package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditTarget;

/** The base of the commands that a text field or a table performs on its own content while it has the focus. */
abstract class EditActionHandler extends DocumentHandler {
    private final EditTarget.Action action;

    EditActionHandler(EditTarget.Action action) {
        this.action = action;
    }

    /** A field, a table or a list may have a selection of its own; the map has only the document's. */
    static boolean hasSelection(Document document) {
        Control focus = Display.getCurrent().getFocusControl();
        return !document.selection().isEmpty() || (focus != null && focus.getClass() != Canvas.class);
    }

    @Override
    public final Object execute(ExecutionEvent event) {
        try {
            return EditTarget.offer(action) ? null : super.execute(event);
        } catch (RuntimeException e) {
            Alerts.failure(e);
            return null;
        }
    }
}
