package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.field.Category;

/** Centres the map on the selection, and zooms to it. */
public final class ZoomToSelectionHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.document().selection().stream()
                .anyMatch(each -> Category.of(each).isOnMap());
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.map().revealSelection(true);
    }
}
