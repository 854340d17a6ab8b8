package org.karez.ui.workbench;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.map.layer.MapView;
import org.karez.model.Element;
import org.karez.model.geometry.Point;

/**
 * The map that a {@link MapTool} is active in. Once the tool has been deactivated, it no longer changes the map.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface MapToolSite {
    /** The project of the map, through which the tool selects and edits. */
    OpenProject project();

    /** What the map shows at present. */
    MapView view();

    /** The nodes and labels inside a polygon in the model's coordinates, and the links whose ends both are. */
    List<EObject> objectsWithin(List<Point> outline);

    /** Marks the node or the link that a click would act on or, if the argument is empty, none. */
    void highlight(Optional<? extends Element> element);

    /** Shows dashed lines and dots, in the model's coordinates, in place of the previous sketch. */
    void sketch(List<List<Point>> lines, List<Point> dots);

    /** Shows a shaded polygon, in the model's coordinates, in place of the previous sketch. */
    void sketchArea(List<Point> outline);

    /** Replaces the line at the top of the map that tells the user what to do next. An empty text hides it. */
    void setHint(String hint);

    /** Leaves this tool for the selection tool. */
    void done();
}
