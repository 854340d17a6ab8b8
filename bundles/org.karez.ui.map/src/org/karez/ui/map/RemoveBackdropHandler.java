package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Removes the backdrop from the project. */
public final class RemoveBackdropHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().backdrop.isNamed();
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.state().backdrop.remove();
    }
}
