package org.karez.ui.map;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.karez.model.geometry.Point;

/** Selects what is in an outline that is drawn corner by corner. */
final class PolygonTool extends MapTool {
    private final List<Point> corners = new ArrayList<>();

    PolygonTool(MapCanvas map) {
        super(map, SWT.CURSOR_CROSS);
    }

    @Override
    void click(Point at) {
        if (corners.size() > 2 && state.view().toScreen(corners.getFirst()).distanceTo(at) < 8) {
            finish();
        } else {
            corners.add(placeOf(at));
            point(at);
        }
    }

    @Override
    void point(Point at) {
        if (!corners.isEmpty()) {
            map.sketch.showArea(
                    Stream.concat(corners.stream(), Stream.of(placeOf(at))).toList());
        }
    }

    @Override
    void doubleClick(Point at) {
        swallowClick();
        finish();
    }

    @Override
    void finish() {
        if (corners.size() > 2) {
            selectWithin(corners);
            map.choose(ToolKind.SELECT);
        }
    }

    @Override
    void stepBack() {
        if (!corners.isEmpty()) {
            corners.removeLast();
            map.sketch.showArea(List.copyOf(corners));
        }
    }

    @Override
    boolean prepareMenu(org.eclipse.swt.graphics.Point at) {
        finish();
        return false;
    }

    @Override
    boolean abandon() {
        boolean begun = !corners.isEmpty();
        corners.clear();
        return begun;
    }
}
