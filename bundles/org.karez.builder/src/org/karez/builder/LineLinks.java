package org.karez.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.Choices;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.repair.Joiner;
import org.karez.gis.Feature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.problem.ProblemException;

/** Makes the pipes, pumps and valves that layers give as lines, or by their two nodes. */
final class LineLinks {
    /** A line shorter than this, in metres, has no length. */
    private static final double SHORTEST = 0.001;

    private record Layer(LayerValues values, Map<Link, Feature> links) {}

    private final BuildState state;
    private final LinkValues linkValues;

    LineLinks(BuildState state) {
        this.state = state;
        linkValues = new LinkValues(state);
    }

    static boolean isLine(LayerValues values, Feature feature) {
        return feature.points().size() > 1
                || (!values.raw(feature.attributes(), LayerProperty.FROM).isEmpty()
                        && !values.raw(feature.attributes(), LayerProperty.TO).isEmpty()
                        && (feature.points().isEmpty() || values.source().role() != LayerRole.PIPES));
    }

    void read(DoubleConsumer progress) {
        List<Layer> layers = new ArrayList<>();
        LineEnds ends = new LineEnds(state);
        for (LayerValues values : state.layers(LayerRole.PIPES, LayerRole.PUMPS, LayerRole.VALVES)) {
            progress.accept(0);
            layers.add(new Layer(values, linksOf(values)));
            layers.getLast().links.forEach((link, feature) -> ends.add(link, values, feature));
        }
        progress.accept(0.3);
        ends.connect();
        for (Layer layer : layers) {
            progress.accept(0.6);
            Networks.addAll(state.network, List.of(), List.copyOf(layer.links.keySet()));
            layer.links.forEach((link, feature) -> read(link, layer.values, feature));
            progress.accept(0.8);
            state.keepAttributes(layer.values, layer.links);
        }
        linkValues.finish();
        if (Networks.only(Pipe.class, state.network.getLinks()).isEmpty()) {
            throw new ProblemException(BuildFault.NO_PIPES_LEFT.error());
        }
    }

    private Map<Link, Feature> linksOf(LayerValues values) {
        LayerRole role = values.source().role();
        List<Feature> all = role == LayerRole.PIPES
                ? state.features(values, feature -> isLine(values, feature))
                : state.fittings(values);
        List<Feature> lines = all.stream()
                .filter(feature -> isLine(values, feature) && hasLength(values, feature))
                .toList();
        return state.ids.create(
                values,
                lines,
                role == LayerRole.PIPES ? Literals.PIPE : role == LayerRole.PUMPS ? Literals.PUMP : Literals.VALVE,
                Link.class);
    }

    private boolean hasLength(LayerValues values, Feature feature) {
        String from = values.raw(feature.attributes(), LayerProperty.FROM);
        String to = values.raw(feature.attributes(), LayerProperty.TO);
        boolean namesTwo = !from.isEmpty() && !to.isEmpty() && !from.equals(to);
        boolean none = Links.drawnLength(feature.points()) < Joiner.onMap(SHORTEST, state.network)
                && !(namesTwo
                        && (feature.points().size() < 2
                                || values.source().role() != LayerRole.PIPES
                                || !values.raw(feature.attributes(), LayerProperty.LENGTH)
                                        .isEmpty()));
        if (none) {
            state.log.note(BuildStep.ZERO_LENGTHS, values.nameOf(feature));
        }
        return !none;
    }

    private void read(Link link, LayerValues values, Feature feature) {
        if (!(link instanceof Valve valve)) {
            linkValues.read(link, values, feature);
            return;
        }
        // A valve that is drawn as a line and only isolates is a throttle with no loss.
        Optional<ValveType> type = LinkValues.controlTypeOf(LinkValues.typeOf(values, feature));
        valve.setType(type.orElse(ValveType.TCV));
        double diameter = values.number(feature, LayerProperty.DIAMETER);
        valve.setDiameter(Double.isNaN(diameter) ? valve.getDiameter() : diameter);
        if (type.isPresent()) {
            linkValues.read(valve, values, feature);
        } else {
            valve.setStatus(
                    values.text(feature, LayerProperty.STATUS).equals(Optional.of(Choices.CLOSED))
                            ? LinkState.CLOSED
                            : LinkState.OPEN);
        }
    }
}
