package org.karez.builder;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.Measures;
import org.karez.builder.recipe.RecipeFault;
import org.karez.builder.repair.Joiner;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.builder.terrain.Ground;
import org.karez.builder.terrain.LineHeights;
import org.karez.builder.terrain.PipeInterpolation;
import org.karez.builder.terrain.Terrain;
import org.karez.builder.terrain.TerrainFault;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Gives each node the first elevation that there is for it: its column's, the terrain's, a Z value, the user's default,
 * or one interpolated along the pipes.
 */
final class Elevations {
    private final BuildState state;
    private final List<Node> nodes;
    private final double[] levels;

    Elevations(BuildState state) {
        this.state = state;
        nodes = state.network.getNodes();
        levels = new double[nodes.size()];
    }

    /** The terrain of a recipe, which is read only when it is asked for a level. */
    static Ground groundOf(BuildState state) {
        Ground ground = new Ground(state.system.epsg());
        Iterator<LayerValues> layers = state.layers(LayerRole.ELEVATION).iterator();
        for (LayerSource source : state.recipe.sources(LayerRole.ELEVATION)) {
            String unit = source.mapping(LayerProperty.ELEVATION).unit();
            double factor = Measures.factor(unit, state.units.symbol(Quantity.LENGTH))
                    .orElseThrow(() -> new ProblemException(RecipeFault.BAD_UNIT.error(
                            Names.shortened(unit), source.role().id())));
            ElevationGrid.open(source.file())
                    .ifPresentOrElse(
                            grid -> ground.add(
                                    grid,
                                    grid.epsg() != 0
                                            ? grid.epsg()
                                            : state.system.assumedFor(source.name(), grid.looksLikeDegrees()),
                                    factor),
                            () -> {
                                LayerValues values = layers.next();
                                ground.add(
                                        Ground.surfaceOf(
                                                values.layer(),
                                                feature -> values.own(feature, LayerProperty.ELEVATION)
                                                        .map(Double::valueOf)
                                                        .orElse(Double.NaN)),
                                        0,
                                        factor);
                            });
        }
        return ground;
    }

    void assignToNodes(DoubleConsumer progress) {
        Ground ground = state.ground();
        double[] heads = nodes.stream().mapToDouble(this::headOf).toArray();
        Arrays.setAll(levels, i -> fromColumn(nodes.get(i), !ground.isEmpty()));
        IntPredicate open = i -> Double.isNaN(levels[i]) && Double.isNaN(heads[i]);
        List<Point> wanted = IntStream.range(0, levels.length)
                .mapToObj(i -> open.test(i) ? nodes.get(i).getPosition() : null)
                .toList();
        double[] terrain = ground.levels(wanted, i -> nodes.get(i).getId(), state.log, progress);
        if (!ground.isEmpty()
                && wanted.stream().anyMatch(Objects::nonNull)
                && Arrays.stream(terrain).allMatch(Double::isNaN)
                && Arrays.stream(levels).allMatch(Double::isNaN)) {
            throw new ProblemException(TerrainFault.COVERS_NOTHING
                    .error()
                    .at(Location.of(
                            state.recipe.sources(LayerRole.ELEVATION).getFirst().file())));
        }
        fill(open, i -> terrain[i], BuildStep.ELEVATIONS_FROM_TERRAIN);
        List<Terrain.Sample> onLines = lineHeights().at(wanted, share -> {});
        fill(open, i -> heightOf(nodes.get(i)).orElse(onLines.get(i).level()), BuildStep.ELEVATIONS_FROM_Z);
        fill(open, i -> fallbackOf(nodes.get(i)), null);
        boolean[] assumed = new boolean[levels.length];
        IntStream.range(0, levels.length).filter(open).forEach(i -> assumed[i] = true);
        if (IntStream.range(0, levels.length).anyMatch(open)) {
            PipeInterpolation.fill(state.network, levels);
        }
        for (int i = 0; i < levels.length; i++) {
            assign(nodes.get(i), levels[i], heads[i], assumed[i]);
        }
    }

    private void fill(IntPredicate open, IntToDoubleFunction source, BuildStep step) {
        for (int i = 0; i < levels.length; i++) {
            if (open.test(i)) {
                levels[i] = source.applyAsDouble(i);
                if (step != null && !Double.isNaN(levels[i])) {
                    state.log.add(step, 1);
                }
            }
        }
    }

    private double headOf(Node node) {
        BuildState.NodeFeature origin = state.origins.get(node);
        return node instanceof Reservoir ? origin.values().number(origin.feature(), LayerProperty.HEAD) : Double.NaN;
    }

    /** Many registers write zero for an elevation that is not known, so a terrain overrules it. */
    private double fromColumn(Node node, boolean hasTerrain) {
        BuildState.NodeFeature origin = state.origins.get(node);
        double level = origin == null
                ? Double.NaN
                : origin.values()
                        .inModelUnits(
                                origin.values().own(origin.feature(), LayerProperty.ELEVATION),
                                LayerProperty.ELEVATION);
        if (level == 0 && hasTerrain) {
            state.log.note(BuildStep.ZERO_ELEVATIONS, node.getId());
            return Double.NaN;
        }
        return level;
    }

    /** A Z value is in the unit of its layer's own coordinates, and in metres beside degrees. */
    private double heightFactor(LayerValues values) {
        return state.units.scale(Quantity.LENGTH) / (state.isDrawnInFeet(values) ? 1 : Units.METRES_PER_FOOT);
    }

    private OptionalDouble heightOf(Node node) {
        BuildState.NodeFeature origin = state.origins.get(node);
        return origin == null
                ? OptionalDouble.empty()
                : origin.feature().heights().stream()
                        .filter(z -> z != 0)
                        .mapToDouble(z -> z * heightFactor(origin.values()))
                        .findFirst();
    }

    private Terrain lineHeights() {
        LineHeights heights =
                new LineHeights(2 * Joiner.onMap(Math.max(state.tolerance, Joiner.EXACT_METRES), state.network));
        for (LayerValues values : state.layers(LayerRole.PIPES)) {
            values.layer().features().forEach(line -> heights.add(line.points(), line.heights(), heightFactor(values)));
        }
        return heights;
    }

    /** The default of a node's own layer, or else the recipe's. */
    private double fallbackOf(Node node) {
        BuildState.NodeFeature origin = state.origins.get(node);
        double own = origin == null
                ? Double.NaN
                : origin.values()
                        .inModelUnits(origin.values().fallback(LayerProperty.ELEVATION), LayerProperty.ELEVATION);
        if (Double.isNaN(own) && !Double.isNaN(state.recipe.elevation)) {
            state.log.note(
                    BuildStep.DEFAULTS_USED,
                    "elevation = " + Numbers.plain(state.recipe.elevation) + " " + state.units.symbol(Quantity.LENGTH));
            return state.recipe.elevation;
        }
        return own;
    }

    private void assign(Node node, double level, double head, boolean assumed) {
        double value = Double.isNaN(level) ? 0 : assumed ? Math.rint(1000 * level) / 1000 : Numbers.rounded(level, 10);
        switch (node) {
            case Junction junction -> junction.setElevation(value);
            case Tank tank -> tank.setElevation(value);
            default -> ((Reservoir) node).setHead(Double.isNaN(head) ? value : head);
        }
        if (node instanceof Reservoir && Double.isNaN(head)) {
            Assumption.HEAD.mark(node, state.network, "");
            state.log.note(BuildStep.HEADS_ASSUMED, node.getId());
        } else if (assumed) {
            Assumption.ELEVATION.mark(node, state.network, "");
            state.log.note(
                    Double.isNaN(level) ? BuildStep.ELEVATIONS_UNKNOWN : BuildStep.ELEVATIONS_INTERPOLATED,
                    node.getId());
        }
    }
}
