package org.karez.ui.desk;

import java.util.Map;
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

    /** What the map shows now, as the parameters of the report {@code map}. */
    Map<String, String> parameters();

    /** Shows what such parameters describe. One that does not fit the model is a {@code ProblemException}. */
    void show(Map<String, String> parameters);

    /** Zooms to the whole network. */
    void fit();

    /** Zooms to a part of the map. */
    void show(Box box);

    /** The centre of the visible part of the map. */
    Point centre();

    /** Puts the variables that the user has chosen to colour the map by into the model, which is about to be saved. */
    void storeColouring();
}
