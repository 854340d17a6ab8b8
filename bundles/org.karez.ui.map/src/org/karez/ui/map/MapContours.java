package org.karez.ui.map;

import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.karez.map.Contours;
import org.karez.map.Scene;
import org.karez.map.Triangulation;
import org.karez.ui.desk.Background;

/** The contours of a map. Their triangles are made in the background, and again after the network's shape changes. */
final class MapContours {
    private final MapState state;
    private final Widget owner;
    private Contours.Style style = Contours.Style.NONE;
    private Scene triangulated;
    private Triangulation triangles;
    private boolean working;

    MapContours(MapState state, Widget owner) {
        this.state = state;
        this.owner = owner;
    }

    Contours.Style style() {
        return style;
    }

    void choose(Contours.Style chosen) {
        style = chosen;
        state.changed();
    }

    /** Empty while there are none, or they are not ready. */
    Optional<Contours> contours() {
        Scene scene = state.scene();
        if (style == Contours.Style.NONE || state.hasQuery()) {
            return Optional.empty();
        }
        if (!scene.equals(triangulated) && !working) {
            working = true;
            Background.then(owner, () -> new Triangulation(scene), made -> {
                working = false;
                triangulated = scene;
                triangles = made;
                state.changed();
            });
        }
        return scene.equals(triangulated) ? Optional.of(new Contours(triangles, style)) : Optional.empty();
    }
}
