package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** Selects what is in an outline that is drawn corner by corner. */
public final class PolygonTool implements MapTool {
    /** A click this many points from the first corner closes the outline. */
    private static final int CLOSING_DISTANCE = 8;

    private final List<Point> corners = new ArrayList<>();
    private MapToolSite site;
    private boolean adding;

    @Override
    public void activate(MapToolSite given) {
        site = given;
    }

    @Override
    public void click(MapPointer at) {
        adding = at.isAdding();
        if (corners.size() > 2
                && site.view().toScreen(corners.getFirst()).distanceTo(at.screenPosition()) < CLOSING_DISTANCE) {
            finish();
        } else {
            corners.add(at.position());
            hover(at);
        }
    }

    @Override
    public void hover(MapPointer at) {
        if (!corners.isEmpty()) {
            site.sketchArea(
                    Stream.concat(corners.stream(), Stream.of(at.position())).toList());
        }
    }

    @Override
    public boolean doubleClick(MapPointer at) {
        finish();
        return true;
    }

    @Override
    public boolean rightClick(MapPointer at) {
        adding = at.isAdding();
        finish();
        return true;
    }

    @Override
    public void finish() {
        if (corners.size() > 2) {
            RectangleTool.selectWithin(site, corners, adding);
            site.done();
        }
    }

    @Override
    public void stepBack() {
        if (!corners.isEmpty()) {
            corners.removeLast();
            site.sketchArea(corners);
        }
    }

    @Override
    public boolean cancel() {
        boolean begun = !corners.isEmpty();
        corners.clear();
        return begun;
    }
}
