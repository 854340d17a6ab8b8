package org.karez.builder.recipe;

import java.io.File;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.UnaryOperator;

/** One layer of a recipe, with its role and its mappings. */
public final class LayerSource {
    private final LayerRole role;
    private final Map<LayerProperty, Mapping> mappings = new EnumMap<>(LayerProperty.class);
    private Path file;
    private String layer;

    /** The layer's name is empty for the one in the file that suits the role. */
    public LayerSource(LayerRole role, Path file, String layer) {
        this.role = role;
        this.file = file;
        this.layer = layer;
    }

    /** Reads {@code FILE} or {@code FILE:LAYER}. A file that exists is never split, so its name may have a colon. */
    public static LayerSource parse(LayerRole role, String typed) {
        int colon = typed.lastIndexOf(':');
        boolean split = colon > 1 && !new File(typed).exists();
        return new LayerSource(
                role, Path.of(split ? typed.substring(0, colon) : typed), split ? typed.substring(colon + 1) : "");
    }

    public LayerRole role() {
        return role;
    }

    public Path file() {
        return file;
    }

    public String layer() {
        return layer;
    }

    public void moveTo(Path otherFile, String otherLayer) {
        file = otherFile;
        layer = otherLayer;
    }

    public String name() {
        return file.getFileName() + (layer.isEmpty() ? "" : ":" + layer);
    }

    public Mapping mapping(LayerProperty property) {
        return mappings.getOrDefault(property, Mapping.UNDECIDED);
    }

    public void change(LayerProperty property, UnaryOperator<Mapping> change) {
        mappings.put(property, change.apply(mapping(property)));
    }
}
