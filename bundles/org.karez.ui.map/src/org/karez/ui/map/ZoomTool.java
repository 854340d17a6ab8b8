package org.karez.ui.map;

import java.util.Optional;
import org.karez.model.geometry.Box;
import org.karez.ui.workbench.MapPointer;

/** Zooms to a rectangle. A click zooms in or, with Shift, out. */
public final class ZoomTool extends BuiltInTool {
    @Override
    public void click(MapPointer at) {
        state.zoomBy(
                at.isAdding() ? 0.5 : 2,
                at.screenPosition().x(),
                at.screenPosition().y());
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        return Optional.of(DragActions.rectangle(
                site, start, (corners, end) -> Box.around(corners).ifPresent(state::show)));
    }
}
