package org.karez.basemap;

import java.util.List;
import java.util.Optional;
import org.karez.model.geometry.Box;
import org.karez.model.problem.Problem;

/**
 * The data of one layer, opened. Several maps may draw it at once. Its methods may throw a {@code ProblemException}.
 */
interface LayerData {
    /**
     * A layer as one window shows it.
     *
     * @param problems why parts of it are missing
     * @param isFinal false if drawing it again may show more
     */
    record Drawing(Picture picture, List<Problem> problems, boolean isFinal) {
        static Drawing of(Picture picture) {
            return new Drawing(picture, List.of(), true);
        }
    }

    /** The coordinate system that the data names, or zero. */
    int epsg();

    /** In its own coordinates; empty if it covers the world. */
    Optional<Box> extent();

    /** The credit that the data itself asks for, or nothing. */
    default String attribution() {
        return "";
    }

    /** What was doubtful when it was read. */
    default List<Problem> warnings() {
        return List.of();
    }

    /** Draws what there is at present, and asks through the demand for what is still to be fetched. */
    Drawing draw(MapWindow window, LayerSettings settings, TileDemand demand);
}
