package org.karez.builder.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.gis.GisLayer;
import org.karez.gis.GisLayers;
import org.karez.io.format.Arguments;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** Reads each file of a recipe once. Any thread may use it. */
public final class LayerStore {
    private record Contents(List<GisLayer> layers, List<Problem> warnings) {}

    private final Map<List<Object>, Contents> contents = new HashMap<>();

    /** All layers of a file. */
    public List<GisLayer> layersOf(Path file) {
        return contentsOf(file, "").layers;
    }

    private synchronized Contents contentsOf(Path file, String layer) {
        Path key = file.toAbsolutePath().normalize();
        Contents whole = contents.get(List.of(key, ""));
        return whole != null
                ? whole
                : contents.computeIfAbsent(List.of(key, layer), absent -> {
                    List<Problem> warnings = new ArrayList<>();

                    Map<String, String> parameters = Map.of("layers", layer.contains(",") ? "" : layer);
                    return new Contents(GisLayers.read(file, new Arguments(parameters), warnings::add), warnings);
                });
    }

    public List<Problem> warningsOf(LayerSource source) {
        return isGrid(source) ? List.of() : contentsOf(source.file(), source.layer()).warnings;
    }

    /** Whether a source is a raster, and has no features. */
    public static boolean isGrid(LayerSource source) {
        return source.role() == LayerRole.ELEVATION
                && ElevationGrid.open(source.file()).isPresent();
    }

    /** The layer that a source names, or else the only one of its file that suits its role. */
    public GisLayer layerOf(LayerSource source) {
        List<GisLayer> all = contentsOf(source.file(), source.layer()).layers;
        List<GisLayer> suitable = all.stream()
                .filter(layer -> source.layer().isEmpty() || layer.name().equalsIgnoreCase(source.layer()))
                .filter(source.role()::suits)
                .toList();
        List<GisLayer> chosen = suitable.size() < 2
                ? suitable
                : suitable.stream()
                        .filter(layer -> source.role().isNamedBy(layer.name()))
                        .toList();
        if (chosen.size() != 1) {
            String names = Names.listed(all.stream().map(GisLayer::name).toList());
            throw new ProblemException((suitable.isEmpty() ? RecipeFault.NO_SUITABLE_LAYER : RecipeFault.WHICH_LAYER)
                    .error(source.role().id(), names)
                    .at(Location.of(source.file())));
        }
        return chosen.getFirst();
    }
}
