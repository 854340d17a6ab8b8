package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Doubles the scale of the map. */
public final class ZoomInHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.state().zoomBy(2);
    }
}
