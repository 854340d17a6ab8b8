package org.karez.ui.map;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** A drag that has nothing to undo if it is cancelled. */
record DragActions(Consumer<MapPointer> onMove, Consumer<MapPointer> onDrop) implements MapTool.Drag {
    /** Sketches a rectangle from where the drag began, and hands over its corners in the model's coordinates. */
    static MapTool.Drag rectangle(MapToolSite site, MapPointer start, BiConsumer<List<Point>, MapPointer> use) {
        Point corner = start.position();
        return new DragActions(
                at -> site.sketchArea(Box.between(corner, at.position()).corners()),
                at -> use.accept(Box.between(corner, at.position()).corners(), at));
    }

    @Override
    public void move(MapPointer pointer) {
        onMove.accept(pointer);
    }

    @Override
    public void drop(MapPointer pointer) {
        onDrop.accept(pointer);
    }
}
