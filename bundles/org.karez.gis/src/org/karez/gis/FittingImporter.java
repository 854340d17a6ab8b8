package org.karez.gis;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Input;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.topology.IsolationValves;

/** The last step of an import: joins its loose points to the pipes, and says what it joined and what it could not. */
final class FittingImporter {
    private final Input input;
    private final ColumnMapping columns;
    private final AttributeImporter values;
    private final AttributeColumns attributes;
    private final NewElements maker;
    private final double reach;
    private final Map<GisFault, List<String>> notes = new EnumMap<>(GisFault.class);
    private PointFittings fittings;
    private Supplier<String> valveIds;

    FittingImporter(
            Input input,
            ColumnMapping columns,
            AttributeImporter values,
            AttributeColumns attributes,
            NewElements maker,
            double reach) {
        this.input = input;
        this.columns = columns;
        this.values = values;
        this.attributes = attributes;
        this.maker = maker;
        this.reach = reach;
    }

    /** @param lineEnds the nodes at which lines end by their geometry alone */
    void add(List<Feature> points, List<Node> newNodes, Set<Node> lineEnds) {
        fittings = new PointFittings(input.network(), maker, reach);
        valveIds = IsolationValves.freeIds(IsolationValves.in(input.network()));
        newNodes.stream()
                .filter(fittings::isLoose)
                .forEach(node -> fittings.connect(node)
                        .ifPresent(joined -> note(
                                joined instanceof Pipe ? GisFault.PIPES_CUT : GisFault.JUNCTIONS_REPLACED,
                                node.getId() + " (" + joined.getId() + ")")));
        boolean joining =
                input.parameters().choice("tees", List.of("report", "join")).equals(Optional.of("join"));
        for (Node end : lineEnds) {
            fittings.teeAt(end).ifPresent(spot -> {
                note(
                        joining ? GisFault.TEES_JOINED : GisFault.TEES_NOT_JOINED,
                        end.getId() + " (" + spot.pipe().getId() + ")");
                if (joining) {
                    fittings.cut(spot, end);
                }
            });
        }
        points.forEach(this::add);
        fittings.finish();
        notes.forEach((fault, names) -> input.report(fault.warning(names.size(), Names.listed(names))));
    }

    private void note(GisFault fault, String name) {
        notes.computeIfAbsent(fault, absent -> new ArrayList<>()).add(name);
    }

    private void add(Feature feature) {
        String id = columns.get(feature, GisField.ID);
        Point point = feature.points().getFirst();
        String name = Objects.toString(id, point.toString());
        FeatureKinds.Fitting kind = FeatureKinds.fittingOf(feature, columns).orElseThrow();
        boolean placed = switch (kind) {
            case ISOLATION_VALVE ->
                fittings.addValve(
                        IsolationValves.create(id == null ? valveIds.get() : id, 0, stateOf(feature, name)), point);
            case HYDRANT -> addHydrant(feature);
            case PUMP -> addLink(feature, Literals.PUMP);
            case CONTROL_VALVE -> addLink(feature, Literals.VALVE);
            case OTHER_VALVE -> false;
        };
        if (placed && kind == FeatureKinds.Fitting.ISOLATION_VALVE) {
            note(GisFault.VALVES_PLACED, name);
        }
        if (!placed) {
            note(
                    kind == FeatureKinds.Fitting.OTHER_VALVE ? GisFault.VALVES_NOT_MODELLED : GisFault.NOT_ON_A_PIPE,
                    name);
        }
    }

    private IsolationValves.State stateOf(Feature feature, String name) {
        String status = columns.get(feature, GisField.STATUS);
        if (status != null && AssetStatus.of(status).isEmpty()) {
            note(GisFault.TAKEN_AS_OPEN, name + " (" + status + ")");
        }
        return AssetStatus.of(status).equals(Optional.of(AssetStatus.CLOSED))
                ? IsolationValves.State.CLOSED
                : IsolationValves.State.OPEN;
    }

    private boolean addHydrant(Feature feature) {
        if (fittings.nodeAt(feature.points().getFirst()).orElse(null) instanceof Junction junction) {
            junction.setHydrant(true);
            junction.setDescription(
                    Objects.toString(junction.getDescription(), "").isEmpty()
                            ? columns.get(feature, GisField.ID)
                            : junction.getDescription());
            attributes.read(feature, junction);
            return true;
        }
        return false;
    }

    private boolean addLink(Feature feature, EClass kind) {
        String id = columns.get(feature, GisField.ID);
        Link link = (Link) maker.blank(kind);
        link.setId(id == null ? maker.nextId(kind) : Networks.freeId(id, wanted -> !maker.reserve(kind, wanted)));
        values.read(feature, link, OptionalDouble.empty());
        if (!fittings.addLink(link, feature.points().getFirst())) {
            return false;
        }
        attributes.read(feature, link);
        note(GisFault.DIRECTION_ASSUMED, link.getId());
        return true;
    }
}
