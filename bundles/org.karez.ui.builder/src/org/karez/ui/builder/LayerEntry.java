package org.karez.ui.builder;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.gis.Area;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.ui.basemap.SystemSearch;

/** A layer that the wizard lists, with what it shows of it. */
final class LayerEntry {
    private static final int SAMPLE_ROWS = 30;

    final Path file;
    final String name;
    final String details;
    final List<String> columns;
    final List<Map<String, String>> samples;

    /** Null for a raster. */
    final GisLayer layer;

    /** Its shapes in the preview's coordinate system. */
    List<List<Point>> paths = List.of();

    /** Null while it is not used. */
    LayerSource source;

    private LayerEntry(Path file, String name, String details, GisLayer layer) {
        this.file = file;
        this.name = name;
        this.details = details;
        this.layer = layer;
        columns = layer == null ? List.of() : layer.columns();
        samples = layer == null
                ? List.of()
                : Stream.concat(
                                layer.features().stream().map(Feature::attributes),
                                layer.areas().stream().map(Area::attributes))
                        .limit(SAMPLE_ROWS)
                        .toList();
    }

    /** Reads a file, which takes time. Each of its layers gets the role that it seems to have. */
    static List<LayerEntry> read(Path file, LayerStore store) {
        Optional<ElevationGrid> grid = ElevationGrid.open(file);
        if (grid.isPresent()) {
            LayerEntry entry = new LayerEntry(
                    file,
                    "",
                    BuildWizard.TEXTS.get(
                            "layer.details",
                            BuildWizard.TEXTS.get("layer.raster"),
                            systemOf(grid.get().epsg())),
                    null);
            entry.use(LayerRole.ELEVATION);
            return List.of(entry);
        }
        List<GisLayer> layers = store.layersOf(file);
        List<LayerEntry> entries = new ArrayList<>();
        for (GisLayer layer : layers) {
            entries.add(new LayerEntry(
                    file,
                    layers.size() > 1 ? layer.name() : "",
                    BuildWizard.TEXTS.get("layer.details", countsOf(layer), systemOf(layer.epsg())),
                    layer));
            entries.getLast().use(LayerRole.proposedFor(layer).orElse(null));
        }
        return entries;
    }

    /** For a layer of a stored recipe whose file is not there. */
    static LayerEntry missing(LayerSource source) {
        return new LayerEntry(source.file(), source.layer(), BuildWizard.TEXTS.get("layer.missing"), null);
    }

    private static String systemOf(int epsg) {
        return epsg == 0 ? BuildWizard.TEXTS.get("layer.noSystem") : SystemSearch.labelOf(epsg);
    }

    private static String countsOf(GisLayer layer) {
        Map<String, Long> counts = layer.features().stream()
                .collect(Collectors.groupingBy(
                        feature -> feature.points().isEmpty()
                                ? "rows"
                                : feature.points().size() == 1 ? "points" : "lines",
                        TreeMap::new,
                        Collectors.counting()));
        counts.put("polygons", (long) layer.areas().size());
        counts.computeIfPresent(
                "lines",
                (key, lines) -> lines - (layer.features().size() + layer.areas().size() - layer.recordCount()));
        return counts.entrySet().stream()
                .filter(count -> count.getValue() > 0)
                .map(count -> BuildWizard.TEXTS.get(
                        "layer." + count.getKey(), count.getValue().intValue()))
                .collect(Collectors.joining(", "));
    }

    /** Null for no role. The mappings stay if the role does. */
    void use(LayerRole role) {
        source = role == null
                ? null
                : source != null && source.role() == role ? source : new LayerSource(role, file, name);
    }

    List<LayerRole> possibleRoles() {
        return layer == null
                ? List.of(source == null ? LayerRole.ELEVATION : source.role())
                : Stream.of(LayerRole.values())
                        .filter(role -> role.suits(layer))
                        .toList();
    }

    boolean isOf(LayerSource other) {
        return file.toAbsolutePath()
                        .normalize()
                        .equals(other.file().toAbsolutePath().normalize())
                && (name.isEmpty() || name.equalsIgnoreCase(other.layer()));
    }

    String title() {
        return name.isEmpty() ? file.getFileName().toString() : name + " (" + file.getFileName() + ")";
    }

    /** Its shapes in a coordinate system, which takes time. A layer that cannot be brought there has none. */
    List<List<Point>> pathsIn(int epsg) {
        try {
            GisLayer shown = layer == null ? null : layer.projectedTo(epsg);
            return shown == null
                    ? List.of()
                    : Stream.concat(
                                    shown.features().stream().map(Feature::points),
                                    shown.areas().stream().flatMap(area -> area.rings().stream()))
                            .toList();
        } catch (ProblemException e) {
            return List.of();
        }
    }

    @Override
    public String toString() {
        return title();
    }
}
