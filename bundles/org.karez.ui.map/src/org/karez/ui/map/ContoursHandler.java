package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.map.Contours;

/** Draws contours in the style in the parameter {@code style}: FILLED, LINES or NONE. */
public final class ContoursHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.showContours(Contours.Style.valueOf(event.getParameter("style")));
    }
}
