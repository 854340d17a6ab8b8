package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Halves the scale of the map. */
public final class ZoomOutHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.state().zoomBy(0.5);
    }
}
