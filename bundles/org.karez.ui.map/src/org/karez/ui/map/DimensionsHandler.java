package org.karez.ui.map;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.field.OptionSections;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Texts;
import org.karez.ui.widget.FormDialog;
import org.karez.ui.widget.Widgets;

/** Opens the map's units and extent. */
public final class DimensionsHandler extends MapCommandHandler {
    private static final Texts TEXTS = MapEditor.TEXTS;

    @Override
    protected void run(MapEditor editor, ExecutionEvent event) {
        MapState state = editor.state();
        NetworkMap map = state.document.network().getMap();
        Optional<Box> before = state.dimensions();
        FormDialog sheet = new FormDialog(TEXTS.get("dimensions"), state.draft(), OptionSections.dimensions(), map) {
            @Override
            protected void fill(Composite area) {
                super.fill(area);
                Widgets.button(area, TEXTS.get("dimensions.auto"), () -> {
                    draft.edit(title(), () -> fitToNetwork(state, map));
                    refresh();
                });
            }
        };
        if (sheet.ask() && !state.dimensions().equals(before)) {
            state.dimensions().ifPresent(state::fit);
        }
    }

    private static void fitToNetwork(MapState state, NetworkMap map) {
        Box box = state.extent();
        double margin = 0.05 * Math.max(box.width(), box.height());
        map.setLowerLeft(state.view().tidy(new Point(box.left() - margin, box.bottom() - margin)));
        map.setUpperRight(state.view().tidy(new Point(box.right() + margin, box.top() + margin)));
    }
}
