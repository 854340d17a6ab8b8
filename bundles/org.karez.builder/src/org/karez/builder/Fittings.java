package org.karez.builder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EClass;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.Choices;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.repair.Joiner;
import org.karez.gis.Feature;
import org.karez.gis.NetworkEditor;
import org.karez.gis.PipeIndex;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.text.Names;
import org.karez.model.topology.IsolationValves;

/** Puts the hydrants, pumps and valves that layers give as points into the pipes that they lie on. */
final class Fittings {
    /**
     * A hydrant stands at the kerb, and is often drawn without its lateral. This is how far it may be from its main, in
     * metres.
     */
    private static final double HYDRANT_REACH = 20;

    private final BuildState state;
    private final Joiner joiner;
    private final NetworkEditor editor;
    private final InlineLinks inline;
    private final LinkValues linkValues;
    private final Set<String> valveIds = new HashSet<>();
    private final List<Runnable> afterCuts = new ArrayList<>();

    Fittings(BuildState state, Joiner joiner) {
        this.state = state;
        this.joiner = joiner;
        editor = joiner.editor();
        inline = new InlineLinks(state, joiner);
        linkValues = new LinkValues(state);
    }

    void place(DoubleConsumer progress) {
        state.layers(LayerRole.PUMPS)
                .forEach(values -> insert(values, pointsOf(values), Literals.PUMP, feature -> null));
        state.layers(LayerRole.VALVES).forEach(this::placeValves);
        progress.accept(0.3);
        state.layers(LayerRole.HYDRANTS).forEach(this::placeHydrants);
        progress.accept(0.6);
        inline.orient();
        afterCuts.forEach(Runnable::run);
    }

    private List<Feature> pointsOf(LayerValues values) {
        return state.fittings(values).stream()
                .filter(feature -> !LineLinks.isLine(values, feature))
                .toList();
    }

    private List<PipeIndex.Spot> spotsNear(Feature feature, double distance) {
        return editor.pipes().near(feature.points().getFirst(), distance, pipe -> !editor.isRemoved(pipe));
    }

    private void placeValves(LayerValues values) {
        IdentityHashMap<Feature, ValveType> controls = new IdentityHashMap<>();
        List<Feature> points = pointsOf(values);
        for (Feature feature : points) {
            String type = LinkValues.typeOf(values, feature);
            LinkValues.controlTypeOf(type).ifPresent(control -> controls.put(feature, control));
            if (type.equals(Choices.OMIT)) {
                state.log.note(BuildStep.VALVES_NOT_MODELLED, values.nameOf(feature));
            } else if (!controls.containsKey(feature)) {
                afterCuts.add(() -> placeOnPipe(values, feature, type));
            }
        }
        insert(values, points.stream().filter(controls::containsKey).toList(), Literals.VALVE, controls::get);
    }

    private void insert(LayerValues values, List<Feature> features, EClass kind, Function<Feature, ValveType> types) {
        Map<Link, Feature> inserted = new LinkedHashMap<>();
        state.ids.create(values, features, kind, Link.class).forEach((link, feature) -> {
            List<PipeIndex.Spot> spots = spotsNear(feature, joiner.tolerance());
            if (spots.isEmpty()) {
                state.log.note(BuildStep.NOT_ON_A_PIPE, values.nameOf(feature));
                return;
            }
            double diameter = values.number(feature, LayerProperty.DIAMETER);
            PipeIndex.Spot spot = choose(spots, diameter, values.nameOf(feature));
            if (link instanceof Valve valve) {
                valve.setType(types.apply(feature));
                valve.setDiameter(Double.isNaN(diameter) ? spot.pipe().getDiameter() : diameter);
            }
            inline.insert(link, feature.points().getFirst(), spot, spots);
            linkValues.read(link, values, feature);
            inserted.put(link, feature);
        });
        state.keepAttributes(values, inserted);
    }

    /** Of the pipes that are equally near, as at a tee, it takes one of the valve's size, or else the smallest. */
    private PipeIndex.Spot choose(List<PipeIndex.Spot> spots, double diameter, String name) {
        List<PipeIndex.Spot> nearest = spots.stream()
                .filter(spot -> spot.gap() <= spots.getFirst().gap() + joiner.exact())
                .toList();
        if (nearest.size() > 2) {
            state.log.note(BuildStep.VALVES_DOUBTFUL, name);
        }
        return nearest.stream()
                .min(Comparator.comparing((PipeIndex.Spot spot) -> spot.pipe().getDiameter() != diameter)
                        .thenComparingDouble(spot -> spot.pipe().getDiameter()))
                .orElseThrow();
    }

    private void placeOnPipe(LayerValues values, Feature feature, String type) {
        List<PipeIndex.Spot> spots = spotsNear(feature, joiner.tolerance());
        if (spots.isEmpty()) {
            state.log.note(BuildStep.NOT_ON_A_PIPE, values.nameOf(feature));
            return;
        }
        PipeIndex.Spot spot = choose(spots, values.number(feature, LayerProperty.DIAMETER), values.nameOf(feature));
        Pipe pipe = spot.pipe();
        if (type.equals(Choices.CHECK_VALVE)) {
            pipe.setStatus(pipe.getStatus() == PipeStatus.CLOSED ? PipeStatus.CLOSED : PipeStatus.CHECK_VALVE);
            Assumption.DIRECTION.mark(pipe, state.network, "");
            state.log.note(BuildStep.DIRECTIONS_ASSUMED, pipe.getId());
            return;
        }
        String given = values.raw(feature.attributes(), LayerProperty.ID);
        String id = Networks.freeId(
                given.isEmpty() ? "IV" + (valveIds.size() + 1) : FeatureIds.allowed(given),
                wanted -> !valveIds.add(wanted));
        if (!given.isEmpty() && !id.equals(given)) {
            state.log.note(BuildStep.IDS_CHANGED, values.nameOf(feature) + " \u2192 " + id);
        }
        boolean closed = values.text(feature, LayerProperty.STATUS).equals(Optional.of(Choices.CLOSED));
        editor.addValve(
                IsolationValves.create(id, 0, closed ? IsolationValves.State.CLOSED : IsolationValves.State.OPEN),
                spot);
        state.log.add(BuildStep.VALVES_PLACED, 1);
    }

    private void placeHydrants(LayerValues values) {
        Map<Junction, Feature> placed = new LinkedHashMap<>();
        for (Feature feature : state.features(values, each -> each.points().size() == 1)) {
            Optional<PipeIndex.Spot> found =
                    spotsNear(feature, Math.max(joiner.tolerance(), Joiner.onMap(HYDRANT_REACH, state.network)))
                            .stream()
                            .findFirst();
            if (found.isEmpty()) {
                state.log.note(BuildStep.NOT_ON_A_PIPE, values.nameOf(feature));
                continue;
            }
            PipeIndex.Spot spot = found.get();
            Junction junction = editor.pipes()
                    .endAt(spot)
                    .filter(Junction.class::isInstance)
                    .map(Junction.class::cast)
                    .orElseGet(() -> editor.cutWithJunction(spot));
            junction.setHydrant(true);
            junction.setDescription(
                    Objects.toString(junction.getDescription(), "").isEmpty()
                            ? Names.printable(values.nameOf(feature))
                            : junction.getDescription());
            state.origins.putIfAbsent(junction, new BuildState.NodeFeature(values, feature));
            placed.put(junction, feature);
            state.log.add(BuildStep.HYDRANTS_PLACED, 1);
            if (spot.gap() > joiner.tolerance()) {
                state.log.note(BuildStep.HYDRANTS_MOVED, values.nameOf(feature) + " (" + junction.getId() + ")");
            }
        }
        state.keepAttributes(values, placed);
    }
}
