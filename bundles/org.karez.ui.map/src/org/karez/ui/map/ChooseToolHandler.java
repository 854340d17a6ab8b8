package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Activates the map tool whose ID is the parameter {@code tool}. */
public final class ChooseToolHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.map().choose(ToolType.withId(event.getParameter("tool")));
    }
}
