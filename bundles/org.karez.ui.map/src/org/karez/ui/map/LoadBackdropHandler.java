package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Asks for a picture to put under the network. */
public final class LoadBackdropHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.state().backdrop.load();
    }
}
