package org.karez.ui.workbench;

import java.util.Optional;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.geometry.Point;

/**
 * Where the mouse pointer is on the map.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface MapPointer {
    /** In the model's coordinates, with no more digits than the present zoom can tell apart. */
    Point position();

    /** In points from the top left corner of the map. */
    Point screenPosition();

    /** Whether Shift or Ctrl (Command on macOS) is held, which in Karez's own tools adds to the selection. */
    boolean isAdding();

    /** The node within reach of the pointer. */
    Optional<Node> node();

    /** The link within reach of the pointer. */
    Optional<Link> link();

    /** The node or the link that a click of the selection tool would select. */
    Optional<Element> element();
}
