package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.map.MapStyle;

/** Shows or hides the backdrop. */
public final class ShowBackdropHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().backdrop.isNamed();
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.setStyles(!MapStyle.SHOW_BACKDROP.isOn(editor.document().network()), MapStyle.SHOW_BACKDROP);
    }
}
