package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.map.MapStyle;

/** Shows or hides the flow arrows. */
public final class FlowArrowsHandler extends MapCommandHandler {
    private static final int FILLED = 2;

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        boolean shown = MapStyle.ARROW_STYLE.whole(editor.document().network()) > 0;
        editor.setStyles(shown ? 0 : FILLED, MapStyle.ARROW_STYLE);
    }
}
