package org.karez.map;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.map.layer.MapLayer;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.problem.Problem;

/** A map layer, as a plug-in declares it. Each project remembers whether it is switched on. */
public final class LayerType {
    public static final String CONTOURS = "org.karez.map.contours";

    /** Above the network and below its labels. */
    private static final int DEFAULT_ORDER = 600;
    /** The two layers that older projects stored as map styles. They keep those keys. */
    private static final Map<String, MapStyle> STORED_AS_STYLES =
            Map.of("org.karez.map.backdrop", MapStyle.SHOW_BACKDROP, "org.karez.map.labels", MapStyle.SHOW_LABELS);

    private static final List<Problem> PROBLEMS = new ArrayList<>();
    private static final List<LayerType> ALL = read();

    private final Declaration declaration;

    private LayerType(Declaration declaration) {
        this.declaration = declaration;
    }

    private static List<LayerType> read() {
        List<LayerType> declared = Extensions.of("org.karez.map.layers", "layer").stream()
                .map(LayerType::new)
                .sorted(Comparator.comparing(type -> !type.isBuiltIn()))
                .toList();
        Map<String, LayerType> valid = new LinkedHashMap<>();
        for (LayerType type : declared) {
            Declaration declaration = type.declaration;
            if (Stream.of("id", "name", "class")
                            .anyMatch(attribute -> declaration.get(attribute).isBlank())
                    || !declaration.get("order").matches("(-?\\d{1,9})?")) {
                PROBLEMS.add(MapFault.BAD_LAYER.warning(declaration.plugin(), type.id()));
            } else if (valid.putIfAbsent(type.id(), type) != null) {
                PROBLEMS.add(MapFault.DUPLICATE_LAYER.warning(declaration.plugin(), type.id()));
            }
        }
        return valid.values().stream()
                .sorted(Comparator.comparingInt(LayerType::order))
                .toList();
    }

    /** All layer types, from the bottom to the top. */
    public static List<LayerType> all() {
        return ALL;
    }

    /** Warnings of the declarations that were left out. */
    public static List<Problem> problems() {
        return List.copyOf(PROBLEMS);
    }

    public static Optional<LayerType> withId(String id) {
        return ALL.stream().filter(type -> type.id().equals(id)).findFirst();
    }

    public String id() {
        return declaration.get("id");
    }

    public String name() {
        return declaration.text("name");
    }

    private int order() {
        return declaration.get("order").isEmpty() ? DEFAULT_ORDER : Integer.parseInt(declaration.get("order"));
    }

    boolean isBuiltIn() {
        return declaration.get("class").matches("org\\.karez\\.map\\.\\w+");
    }

    private boolean isVisibleByDefault() {
        return !declaration.get("visible").equals("false");
    }

    private String key() {
        return STORED_AS_STYLES.containsKey(id()) ? STORED_AS_STYLES.get(id()).name() : "LAYER_" + id();
    }

    public boolean isVisible(Network network) {
        return Settings.get(network, key()).map(Boolean::parseBoolean).orElse(isVisibleByDefault());
    }

    /** Switches the layer on or off for a project. The default is not stored. */
    public void setVisible(Network network, boolean visible) {
        Settings.set(network, key(), visible == isVisibleByDefault() ? null : String.valueOf(visible));
    }

    /** Throws a {@code ProblemException} that names the plug-in if its class cannot be used. */
    MapLayer create() {
        return declaration.create("class", MapLayer.class);
    }

    /** Runs a layer's code. Whatever that throws comes out as a {@code ProblemException} that names the plug-in. */
    void guard(Runnable code) {
        declaration.call(() -> {
            try {
                code.run();
            } catch (CancellationException e) {
                throw new IllegalStateException(e);
            }
            return null;
        });
    }
}
