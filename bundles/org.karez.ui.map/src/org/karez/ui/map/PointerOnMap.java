package org.karez.ui.map;

import java.util.Optional;
import org.karez.map.Picker;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.ui.workbench.MapPointer;

/** A position of the mouse pointer, with what the map showed when it was there. */
record PointerOnMap(Picker picker, Point screenPosition, boolean isAdding) implements MapPointer {
    @Override
    public Point position() {
        return picker.view().tidy(picker.view().toMap(screenPosition.x(), screenPosition.y()));
    }

    @Override
    public Optional<Node> node() {
        return picker.nodeAt(screenPosition.x(), screenPosition.y());
    }

    @Override
    public Optional<Link> link() {
        return picker.spotAt(screenPosition.x(), screenPosition.y()).map(Picker.Spot::link);
    }

    @Override
    public Optional<Element> element() {
        return picker.elementAt(screenPosition.x(), screenPosition.y());
    }
}
