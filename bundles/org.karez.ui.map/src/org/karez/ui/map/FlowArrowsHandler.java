package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.model.ProjectSetting;

/** Shows or hides the flow arrows. */
public final class FlowArrowsHandler extends MapCommandHandler {
    private static final int FILLED = 2;

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        boolean shown = ProjectSetting.ARROW_STYLE.whole(editor.document().network()) > 0;
        editor.setStyles(shown ? 0 : FILLED, ProjectSetting.ARROW_STYLE);
    }
}
