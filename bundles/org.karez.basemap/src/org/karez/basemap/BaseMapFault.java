package org.karez.basemap;

import java.nio.file.Path;
import org.karez.model.problem.Fault;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** What can be wrong with a layer, a coordinate system or control points. */
enum BaseMapFault implements Fault {
    NOT_ALLOWED,
    NO_PROJECT_SYSTEM,
    NO_LAYER_SYSTEM,
    NOT_REPROJECTED,
    UNKNOWN_SYSTEM,
    NO_DATUM_SHIFT,
    MISSING_FILE,
    TOO_LARGE,
    NOT_AN_IMAGE,
    NOT_COLOURS,
    IMAGE_TOO_LARGE,
    NO_GEOREFERENCE,
    FLAT_GEOREFERENCE,
    NOT_MBTILES,
    TILE_FORMAT,
    NO_TILES,
    BAD_TILES,
    ZOOM_IN,
    NO_SUCH_LAYER,
    NO_SHAPES,
    OUTSIDE_PROJECTION,
    BAD_TEMPLATE,
    TILES_MISSING,
    TOO_MANY_LAYERS,
    TOO_FEW_POINTS,
    POINTS_IN_LINE,
    NOT_COORDINATES,
    MIRRORED,
    POOR_FIT,
    EXACT_FIT,
    NOT_IN_SYSTEM,
    BACKDROP_NOT_TURNED,
    LENGTHS_KEPT,
    LAYER_NOT_READ,
    BUILT_FROM_LAYERS,
    DISTORTED;

    static final Texts TEXTS = new Texts(BaseMapFault.class);

    @Override
    public int code() {
        return 0;
    }

    ProblemException of(Object... arguments) {
        return new ProblemException(error(arguments));
    }

    ProblemException in(Path file, Object... arguments) {
        return new ProblemException(error(arguments).at(Location.of(file)));
    }
}
