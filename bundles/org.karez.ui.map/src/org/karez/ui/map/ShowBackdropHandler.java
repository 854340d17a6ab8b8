package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.ProjectSetting;

/** Shows or hides the backdrop. */
public final class ShowBackdropHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().backdrop.isNamed();
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        editor.setStyles(!ProjectSetting.SHOW_BACKDROP.isOn(editor.document().network()), ProjectSetting.SHOW_BACKDROP);
    }
}
