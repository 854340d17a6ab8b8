package org.karez.ui.map;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.swt.SWT;
import org.karez.editing.Draft;
import org.karez.editing.edit.Drawing;
import org.karez.editing.edit.Splitting;
import org.karez.map.Picker;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;

/** Adds a node with each click. One that is put on a pipe splits it. */
final class NodeTool extends MapTool {
    private final EClass kind;

    NodeTool(MapCanvas map, EClass kind) {
        super(map, SWT.CURSOR_CROSS);
        this.kind = kind;
    }

    /** The node at a position on the screen, which is made if there is none. */
    static Node nodeAt(MapTool tool, Point at, EClass kind) {
        Picker picker = tool.state.picker();
        Draft draft = tool.state.draft();
        return picker.nodeAt(at.x(), at.y())
                .orElseGet(() -> picker.spotAt(at.x(), at.y())
                        .filter(spot -> spot.link() instanceof Pipe)
                        .map(spot -> Splitting.split(draft, (Pipe) spot.link(), spot.segment(), spot.place(), kind))
                        .orElseGet(() -> Drawing.addNode(draft, kind, tool.placeOf(at))));
    }

    @Override
    void point(Point at) {
        map.hover.show(
                state.picker()
                        .elementAt(at.x(), at.y())
                        .filter(each -> each instanceof Node || each instanceof Pipe)
                        .orElse(null),
                at,
                false);
    }

    @Override
    void click(Point at) {
        document.select(List.of(nodeAt(this, at, kind)));
    }
}
