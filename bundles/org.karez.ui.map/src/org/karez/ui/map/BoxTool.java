package org.karez.ui.map;

import org.eclipse.swt.SWT;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** Selects what is in a rectangle, or zooms to it. */
final class BoxTool extends MapTool {
    private final boolean zooms;

    BoxTool(MapCanvas map, boolean zooms) {
        super(map, SWT.CURSOR_CROSS);
        this.zooms = zooms;
    }

    @Override
    void click(Point at) {
        if (zooms) {
            state.zoomBy(isAdding() ? 0.5 : 2, at.x(), at.y());
        }
    }

    @Override
    Drag dragFrom(Point start) {
        return boxFrom(start, corners -> {
            if (zooms) {
                Box.around(corners).ifPresent(state::show);
            } else {
                selectWithin(corners);
                map.choose(ToolKind.SELECT);
            }
        });
    }
}
