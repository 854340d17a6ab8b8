package org.karez.ui.map;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.field.OptionSections;
import org.karez.ui.widget.FormDialog;

/** Opens the coordinates of the backdrop's corners. */
public final class BackdropCornersHandler extends MapCommandHandler {

    @Override
    protected boolean appliesTo(MapEditor editor) {
        return editor.state().backdrop.picture() != null;
    }

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        MapState state = editor.state();
        String title = MapEditor.TEXTS.get("backdrop.align");
        state.draft().history().attempt(title, () -> {
            state.backdrop.box().ifPresent(state.backdrop::place);
            return new FormDialog(
                            title,
                            state.draft(),
                            OptionSections.backdrop(),
                            state.document.network().getMap())
                    .ask();
        });
    }
}
