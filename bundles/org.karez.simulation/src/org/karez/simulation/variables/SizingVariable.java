package org.karez.simulation.variables;

import java.util.List;
import java.util.Optional;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.extension.Internal;

/** The variable that the sizes of nodes, or of links, follow on a map, where that is not the one of their colours. */
@Internal
public final class SizingVariable {
    /** Projects saved before there was a catalogue have a place in one of these lists, from 1, and 0 for none. */
    private static final List<String> OF_NODES =
            List.of("pressure", "head", "demand", "quality", "elevation", "base-demand", "initial-quality");

    private static final List<String> OF_LINKS = List.of(
            "flow",
            "velocity",
            "head-loss",
            "friction-factor",
            "link-quality",
            "reaction-rate",
            "status",
            "setting",
            "length",
            "diameter",
            "roughness",
            "bulk-coefficient",
            "wall-coefficient");

    private SizingVariable() {}

    private static String key(boolean ofNodes) {
        return ofNodes ? "NODES_SIZED_BY" : "LINKS_SIZED_BY";
    }

    public static Optional<ElementVariable> of(VariableCatalogue catalogue, boolean ofNodes) {
        String stored = Settings.get(catalogue.network(), key(ofNodes)).orElse("0");
        if (!stored.matches("\\d\\d?")) {
            return catalogue.find(stored);
        }
        List<String> ids = ofNodes ? OF_NODES : OF_LINKS;
        int place = Integer.parseInt(stored) - 1;
        return place < 0 || place >= ids.size() ? Optional.empty() : catalogue.find(ids.get(place));
    }

    /** Null is for that of the colours. */
    public static void set(Network network, boolean ofNodes, ElementVariable variable) {
        Settings.set(network, key(ofNodes), variable == null ? null : variable.id());
    }
}
