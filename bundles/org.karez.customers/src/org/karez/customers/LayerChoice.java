package org.karez.customers;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.karez.gis.GisLayer;
import org.karez.gis.GisLayers;
import org.karez.io.format.Arguments;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** Finds the layers of a file that can give customers, or polygons. What fails is a {@code ProblemException}. */
public final class LayerChoice {
    private LayerChoice() {}

    /** The layers that have polygons, or else those that have points. There is at least one. */
    public static List<GisLayer> all(
            Path file, boolean polygons, Map<String, String> parameters, Consumer<Problem> warnings) {
        List<GisLayer> usable = GisLayers.read(file, new Arguments(parameters), warnings).stream()
                .filter(layer -> polygons
                        ? !layer.areas().isEmpty()
                        : layer.features().stream()
                                .anyMatch(feature -> feature.points().size() == 1))
                .toList();
        if (usable.isEmpty()) {
            throw new ProblemException((polygons ? CustomerFault.NO_POLYGONS : CustomerFault.NO_POINTS)
                    .error(file.getFileName())
                    .at(Location.of(file)));
        }
        return usable;
    }

    /** The only such layer of a file, or the one that is named as in FILE:LAYER. */
    public static GisLayer only(
            String typed, boolean polygons, Map<String, String> parameters, Consumer<Problem> warnings) {
        int colon = typed.lastIndexOf(':');
        boolean namesLayer = colon > 1 && !new File(typed).exists();
        Path file = Path.of(namesLayer ? typed.substring(0, colon) : typed);
        Map<String, String> all = new HashMap<>(parameters);
        if (namesLayer) {
            all.put("layers", typed.substring(colon + 1));
        }
        List<GisLayer> layers = all(file, polygons, all, warnings);
        if (layers.size() > 1) {
            throw new ProblemException(CustomerFault.SEVERAL_LAYERS
                    .error(Names.listed(layers.stream().map(GisLayer::name).toList()))
                    .at(Location.of(file)));
        }
        return layers.getFirst();
    }
}
