package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** Selects what is in a rectangle. */
public final class RectangleTool implements MapTool {
    private MapToolSite site;

    /** Selects what is in an outline, besides the present selection if the user holds the key for that. */
    static void selectWithin(MapToolSite site, List<Point> outline, boolean adding) {
        List<EObject> found = new ArrayList<>(adding ? site.project().selection() : List.of());
        found.addAll(site.objectsWithin(outline));
        site.project().select(found);
    }

    @Override
    public void activate(MapToolSite given) {
        site = given;
    }

    @Override
    public Optional<Drag> startDrag(MapPointer start) {
        return Optional.of(DragActions.rectangle(site, start, (corners, end) -> {
            selectWithin(site, corners, end.isAdding());
            site.done();
        }));
    }
}
