package org.karez.ui.desk;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/** What the rest of the workbench asks of a document's map. */
public interface MapSurface {
    /** The place under the pointer, while that is over the map. */
    Optional<String> pointer();

    /** In percent of the scale that shows the whole network. */
    double zoom();

    /** The translation for pasting a copied box: to under the pointer, or else into view. */
    UnaryOperator<Point> pasteShift(Box copied);

    /** Zooms to the whole network. */
    void fit();

    /** The centre of the visible part of the map. */
    Point centre();
}
