package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.map.MapStyle;

/** Shows or hides the values beside nodes and links. */
public final class ShowValuesHandler extends MapCommandHandler {

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        boolean shown = MapStyle.SHOW_NODE_VALUES.isOn(editor.document().network());
        editor.setStyles(!shown, MapStyle.SHOW_NODE_VALUES, MapStyle.SHOW_LINK_VALUES);
    }
}
