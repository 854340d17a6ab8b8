package org.karez.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.repair.Tolerances;
import org.karez.builder.terrain.Ground;
import org.karez.gis.AttributeColumns;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Units;

/** What the stages of one build share. */
final class BuildState {
    private static final int MOST_PATTERNS = 1000;

    final Recipe recipe;
    final Network network = Networks.create();
    final BuildLog log = new BuildLog();
    final NewElements maker = new NewElements(network);
    final FeatureIds ids = new FeatureIds(maker, log);
    final Units units;
    final MapSystem system;

    /** The snap tolerance in metres. */
    final double tolerance;

    /** The nodes that the data gives as points, or by name. */
    final Set<Node> surveyed = new LinkedHashSet<>();

    /** The feature of each node that has one, for its elevation. */
    final Map<Node, NodeFeature> origins = new HashMap<>();

    final Map<String, Node> nodesByName = new HashMap<>();
    double suppliedBeforeFixes;

    private final List<LayerValues> layers = new ArrayList<>();
    private final Map<LayerValues, List<Feature>> sifted = new HashMap<>();

    private final Set<LayerValues> drawnInFeet = new HashSet<>();
    private Ground ground;

    record NodeFeature(LayerValues values, Feature feature) {}

    BuildState(Recipe recipe, LayerStore store) {
        this.recipe = recipe;
        units = recipe.units();
        network.getHydraulics().setFlowUnits(recipe.flowUnits);
        network.getHydraulics().setHeadLossFormula(recipe.formula);
        Networks.dampRounding(network);
        system = new MapSystem(
                recipe, store.layerOf(recipe.sources(LayerRole.PIPES).getFirst()), network, log);
        tolerance = Tolerances.parse(recipe.snap, Tolerances.unitOf(network));
        recipe.sources.stream()
                .flatMap(source -> store.warningsOf(source).stream())
                .distinct()
                .forEach(log::warn);
        for (LayerSource source : recipe.sources) {
            if (!LayerStore.isGrid(source)) {
                GisLayer layer = system.project(store.layerOf(source));
                log.read(recipe.sources.indexOf(source), layer.recordCount());
                log.add(
                        BuildStep.PARTS_SEPARATED,
                        layer.features().size() + layer.areas().size() - layer.recordCount());
                layers.add(new LayerValues(source, layer, units, log));
                MapUnits drawn = store.layerOf(source).units();
                if ((drawn == MapUnits.NONE ? network.getMap().getUnits() : drawn) == MapUnits.FEET) {
                    drawnInFeet.add(layers.getLast());
                }
            }
        }
    }

    List<LayerValues> layers(LayerRole... roles) {
        return Stream.of(roles)
                .flatMap(role -> layers.stream().filter(layer -> layer.source().role() == role))
                .toList();
    }

    /** The included features of a layer that have a suitable shape. The others are logged. */
    List<Feature> features(LayerValues values, Predicate<Feature> suitable) {
        Map<Boolean, List<Feature>> bySuitability =
                values.included().stream().collect(Collectors.partitioningBy(suitable));
        bySuitability.get(false).forEach(feature -> log.note(BuildStep.WRONG_SHAPES, values.nameOf(feature)));
        values.layer()
                .areas()
                .forEach(area -> log.note(BuildStep.WRONG_SHAPES, values.layer().name()));
        return bySuitability.get(true);
    }

    /** The pumps or valves of a layer, as points and as lines. Two stages read them, so they are sifted only once. */
    List<Feature> fittings(LayerValues values) {
        return sifted.computeIfAbsent(
                values,
                absent ->
                        features(values, feature -> !feature.points().isEmpty() || LineLinks.isLine(values, feature)));
    }

    /** Keeps the columns that are no property of the model as attributes.  */
    void keepAttributes(LayerValues values, Map<? extends Element, Feature> features) {
        Set<String> used = values.source().role().properties().stream()
                .filter(property -> !List.of(
                                LayerProperty.MATERIAL, LayerProperty.YEAR, LayerProperty.INCLUDE, LayerProperty.VOLUME)
                        .contains(property))
                .map(property -> values.source().mapping(property).column())
                .collect(Collectors.toSet());
        Input input = new Input(values.layer().file(), Arguments.NONE, network);
        AttributeColumns columns = new AttributeColumns(
                input,
                values.layer().columns().stream()
                        .filter(column -> !used.contains(column))
                        .toList(),
                values.numbers());
        features.forEach((element, feature) -> columns.read(feature, element));
        columns.finish();
        input.problems().forEach(problem -> log.warn(problem.asWarning()));
    }

    /** A pattern that the data names. It is made constant if a model lacks it. */
    Pattern pattern(Network model, String name) {
        String id = FeatureIds.allowed(name);
        return model.getPatterns().stream()
                .filter(pattern -> BuildIds.of(pattern).orElse(pattern.getId()).equals(id))
                .findFirst()
                .orElseGet(() -> {
                    if (model.getPatterns().size() >= MOST_PATTERNS) {
                        throw new ProblemException(BuildFault.TOO_MANY_PATTERNS.error(MOST_PATTERNS));
                    }
                    Pattern pattern = KarezFactory.eINSTANCE.createPattern();
                    pattern.setId(id);
                    pattern.getMultipliers().add(1.0);
                    model.getPatterns().add(pattern);
                    Assumption.PATTERN.mark(pattern, model, "");
                    log.note(BuildStep.PATTERNS_CREATED, id);
                    return pattern;
                });
    }

    /** A number such as 1,300, which could be read in two ways, stops the build. */
    void finish() {
        layers.forEach(values -> values.numbers().report(problem -> {
            if (problem.isError()) {
                throw new ProblemException(problem);
            }
            log.warn(problem);
        }));
    }

    boolean isDrawnInFeet(LayerValues values) {
        return drawnInFeet.contains(values);
    }

    Ground ground() {
        ground = ground == null ? Elevations.groundOf(this) : ground;
        return ground;
    }
}
