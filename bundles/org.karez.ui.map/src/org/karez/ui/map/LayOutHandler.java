package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.edit.AutoLayout;
import org.karez.editing.edit.DrawingEdits;
import org.karez.ui.desk.Background;

/** Gives coordinates to the nodes that have none. */
public final class LayOutHandler extends MapCommandHandler {
    static final String ID = "org.karez.ui.map.layOut";

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().scene().nodes().stream().anyMatch(node -> node.getPosition() == null);
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        MapState state = editor.state();
        Background.modal(
                        MapEditor.TEXTS.get("layingOut"), progress -> AutoLayout.of(state.document.network(), progress))
                .ifPresent(places -> {
                    DrawingEdits.place(state.draft(), places);
                    state.fit();
                });
    }
}
