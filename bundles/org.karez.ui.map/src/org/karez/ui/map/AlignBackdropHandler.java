package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;

/** Lets the user drag the backdrop into place. */
public final class AlignBackdropHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().backdrop.picture() != null;
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.map().choose(ToolType.withId(AlignTool.ID));
    }
}
