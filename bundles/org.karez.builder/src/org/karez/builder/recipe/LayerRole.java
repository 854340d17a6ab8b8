package org.karez.builder.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.gis.GisField;
import org.karez.gis.GisLayer;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** What a layer is used for. Stored recipes name these constants. */
public enum LayerRole {
    PIPES(
            "pipe|main|line|tuber|condui|leitung",
            "ID DIAMETER MATERIAL YEAR ROUGHNESS LENGTH STATUS MINOR_LOSS FROM TO INCLUDE"),
    JUNCTIONS("junction|node|fitting", "ID ELEVATION DEMAND PATTERN CATEGORY DESCRIPTION INCLUDE"),
    VALVES("valve|prv", "ID TYPE STATUS DIAMETER SETTING MINOR_LOSS FROM TO INCLUDE"),
    HYDRANTS("hydrant", "ID ELEVATION STATUS INCLUDE"),
    TANKS(
            "tank|tower|storage",
            "ID ELEVATION MINIMUM_LEVEL INITIAL_LEVEL MAXIMUM_LEVEL DIAMETER VOLUME DESCRIPTION INCLUDE"),
    RESERVOIRS("reservoir|source|plant|works|intake|borehole|well", "ID HEAD ELEVATION DESCRIPTION INCLUDE"),
    PUMPS("pump|booster", "ID FLOW HEAD POWER STATUS FROM TO DESCRIPTION INCLUDE"),
    CUSTOMERS("customer|meter|billing|consum|account|connection", "ID DEMAND CATEGORY PATTERN ELEVATION ZONE INCLUDE"),
    ZONES("zone|dma|district|sector", "ID"),
    ELEVATION("elev|dem$|dtm|terrain|height|contour|spot", "ELEVATION");

    private final String names;
    private final String properties;

    LayerRole(String names, String properties) {
        this.names = names;
        this.properties = properties;
    }

    /** As it is typed on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return LayerProperty.TEXTS.get("role." + name());
    }

    public List<LayerProperty> properties() {
        return Stream.of(properties.split(" ", -1)).map(LayerProperty::valueOf).toList();
    }

    /** The property that a user means by a word, which may be a usual heading for it. */
    public LayerProperty propertyNamed(String typed) {
        String word = this == ZONES && typed.equalsIgnoreCase("name") ? "id" : GisField.plain(typed);
        return properties().stream()
                .filter(property -> property.headings().contains(word))
                .min(Comparator.comparingInt(property -> property.headings().indexOf(word)))
                .orElseThrow(() -> new ProblemException(RecipeFault.NO_SUCH_PROPERTY.error(
                        Names.shortened(typed),
                        id(),
                        properties().stream().map(LayerProperty::id).collect(Collectors.joining(", ")))));
    }

    /** Whether a layer has any shapes of the kind that this role takes. */
    public boolean suits(GisLayer layer) {
        IntPredicate fits = switch (this) {
            case PIPES -> points -> points != 1;
            case VALVES, PUMPS, ELEVATION -> points -> true;
            default -> points -> points == 1;
        };
        return this == ZONES
                ? !layer.outlines().isEmpty()
                : layer.features().stream()
                        .anyMatch(feature -> fits.test(feature.points().size()));
    }

    boolean isNamedBy(String layerName) {
        return layerName.toLowerCase(Locale.ROOT).matches("(?s).*(" + names + ").*");
    }

    /** What a layer seems to be, by its name and its shapes. */
    public static Optional<LayerRole> proposedFor(GisLayer layer) {
        // "pump main" and "pipe valves" are told apart by their shapes.
        boolean lines =
                layer.features().stream().anyMatch(feature -> feature.points().size() > 1);
        return Stream.of(values())
                .filter(role -> role.suits(layer) && role.isNamedBy(layer.name()))
                .min(Comparator.comparing(role -> (role == PIPES) != lines))
                .or(() -> Optional.of(PIPES).filter(role -> lines));
    }
}
