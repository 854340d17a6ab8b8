package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Shows the whole network. */
public final class ZoomToFitHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.state().fit();
    }
}
