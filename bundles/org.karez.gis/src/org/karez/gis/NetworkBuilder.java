package org.karez.gis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * Makes nodes of points and links of lines. A line's end goes to the node that it names, or else to the nearest within
 * the snapping distance, or else to a new junction. A feature with the ID of one of the model's elements updates that
 * element.
 */
final class NetworkBuilder {
    /** The default snapping distance, so that ends which differ only by rounding are joined. */
    private static final double USUAL_REACH = 0.001;

    private static final List<EClass> NODE_KINDS = List.of(Literals.JUNCTION, Literals.RESERVOIR, Literals.TANK);
    private static final List<EClass> LINK_KINDS = List.of(Literals.PIPE, Literals.PUMP, Literals.VALVE);

    private final Input input;
    private final List<Feature> features;
    private final Network network;
    private final ColumnMapping columns;
    private final AttributeImporter values;
    private final AttributeColumns attributes;
    private final NewElements maker;
    private final NodeGrid grid;
    private final Map<String, Node> nodes;
    private final Map<String, Link> links;
    private final List<Node> newNodes = new ArrayList<>();
    private final List<Link> newLinks = new ArrayList<>();
    private final Set<Element> given = new HashSet<>();
    private final Set<String> oddTypes = new LinkedHashSet<>();
    private final Set<String> repeated = new LinkedHashSet<>();
    private final List<String> rings = new ArrayList<>();
    private final Set<String> loops = new LinkedHashSet<>();
    private final Set<String> ignoredTypes = new LinkedHashSet<>();
    private final Set<String> unmatched = new LinkedHashSet<>();
    private final Set<String> secondRows = new LinkedHashSet<>();
    private final Set<String> namedEnds = new HashSet<>();
    private final Set<String> elsewhere = new LinkedHashSet<>();
    private final Set<Node> unnamedEnds = new LinkedHashSet<>();
    private final Map<Junction, Double> heights = new HashMap<>();
    private final double reach;
    private final MapUnits heightUnits;
    private boolean onlyLinks;

    /** Heights are in the unit of the coordinates as the file has them, and in metres beside degrees. */
    NetworkBuilder(Input input, List<Feature> features, NumberStyle numbers, MapUnits heightUnits) {
        this.input = input;
        this.features = new ArrayList<>(features);
        this.heightUnits = heightUnits;
        reach = input.parameters().size("snap").orElse(USUAL_REACH);
        network = input.network();
        columns = new ColumnMapping(input, features);
        values = new AttributeImporter(input, columns, numbers);
        attributes = new AttributeColumns(input, columns.unmapped(), numbers);
        maker = new NewElements(network);
        grid = new NodeGrid(reach, network.getMap().getUnits() == MapUnits.DEGREES);
        nodes = Networks.byId(network.getNodes());
        links = Networks.byId(network.getLinks());
    }

    void build() {
        values.readUnits(features);
        onlyLinks = namesOnlyLinks();
        for (Feature feature : features) {
            if (FeatureKinds.fittingOf(feature, columns).isEmpty() || isLink(feature)) {
                reserve(isLink(feature) ? Literals.LINK : Literals.NODE, columns.get(feature, GisField.ID));
            }
            Stream.of(GisField.FROM, GisField.TO).forEach(end -> {
                reserve(Literals.NODE, columns.get(feature, end));
                namedEnds.add(columns.get(feature, end));
            });
        }
        leaveOut(
                GisFault.NOT_IN_SERVICE,
                feature -> AssetStatus.of(columns.get(feature, GisField.STATUS))
                        .equals(Optional.of(AssetStatus.NOT_IN_SERVICE)));
        leaveOut(GisFault.NO_SHAPES, this::isEmptyRecord);
        List<Feature> fittings = features.stream().filter(this::isFitting).toList();
        Map<Boolean, List<Feature>> byIsLink = features.stream()
                .filter(feature -> !isFitting(feature))
                .collect(Collectors.partitioningBy(this::isLink));
        byIsLink.get(false).forEach(this::addNode);
        Stream.concat(network.getNodes().stream(), newNodes.stream()).forEach(grid::add);
        for (Feature feature : byIsLink.get(true)) {
            if (isRing(feature)) {
                addRing(feature);
            } else {
                addLink(feature);
            }
        }
        Networks.addAll(network, newNodes, newLinks);
        heights.forEach((junction, height) -> values.raise(junction, inModelUnits(height)));
        new FittingImporter(input, columns, values, attributes, maker, reach).add(fittings, newNodes, unnamedEnds);
        warn(
                GisFault.KIND_FROM_LAYER,
                features.stream()
                        .filter(feature -> columns.get(feature, GisField.TYPE) == null)
                        .map(feature -> feature.attributes().get(Feature.Marks.KIND))
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList());
        warn(GisFault.ID_ELSEWHERE, elsewhere);
        warn(GisFault.UNKNOWN_TYPES, oddTypes);
        warn(GisFault.TYPES_IGNORED, ignoredTypes);
        warn(GisFault.NO_SUCH_ELEMENTS, unmatched);
        warn(GisFault.SECOND_ROWS, secondRows);
        warn(GisFault.ID_TAKEN, repeated);
        warn(GisFault.LOOPS_SKIPPED, loops);
        warn(GisFault.RINGS_SPLIT, rings);
        if (newNodes.stream().anyMatch(node -> node.getPosition() != null)) {
            warn(
                    GisFault.NOT_ON_MAP,
                    newNodes.stream()
                            .filter(node -> node.getPosition() == null)
                            .map(Node::getId)
                            .toList());
        }
        values.finish();
        attributes.finish();
    }

    private void leaveOut(GisFault fault, Predicate<Feature> unwanted) {
        List<String> ids = features.stream()
                .filter(unwanted)
                .map(feature -> Objects.toString(columns.get(feature, GisField.ID), "\"\""))
                .toList();
        if (!ids.isEmpty()) {
            features.removeIf(unwanted);
            input.report(fault.warning(ids.size(), Names.listed(ids)));
        }
    }

    /**
     * Whether a record has lost its shape, and nothing else ties it to the network. Karez's own exports state their
     * units, and lose nothing.
     */
    private boolean isEmptyRecord(Feature feature) {
        String id = columns.get(feature, GisField.ID);
        return feature.has(Feature.Marks.NO_SHAPE)
                && columns.get(feature, GisField.FROM) == null
                && columns.get(feature, GisField.FLOW_UNITS) == null
                && (id == null || !(namedEnds.contains(id) || nodes.containsKey(id) || links.containsKey(id)));
    }

    /** Whether it is a point that belongs in a pipe, and no node that the model has or that a line names. */
    private boolean isFitting(Feature feature) {
        String id = columns.get(feature, GisField.ID);
        return feature.points().size() == 1
                && FeatureKinds.fittingOf(feature, columns).isPresent()
                && (id == null || !namedEnds.contains(id));
    }

    private double inModelUnits(double height) {
        double perFoot = Units.of(network).scale(Quantity.LENGTH);
        return Numbers.rounded(
                switch (heightUnits) {
                    case NONE -> height;
                    case FEET -> height * perFoot;
                    case METERS, DEGREES -> height / Units.METRES_PER_FOOT * perFoot;
                },
                10);
    }

    /**
     * Whether a feature only happens to have the number of an element that is somewhere else, as when two layers both
     * count from 1.
     */
    private boolean isAnother(Feature feature, Element element) {
        List<Point> own = feature.points();
        if (own.isEmpty() || !element.getId().matches("\\d+") || columns.get(feature, GisField.FROM) != null) {
            return false;
        }
        if (element instanceof Link link) {
            return !Links.path(link).isEmpty()
                    && !Set.of(link.getFrom(), link.getTo())
                            .equals(new HashSet<>(
                                    Arrays.asList(grid.nearest(own.getFirst()), grid.nearest(own.getLast()))));
        }
        Point position = ((Node) element).getPosition();
        return feature.has(Feature.Marks.COUNTED) && position != null && !grid.isWithinReach(position, own.getFirst());
    }

    /** Nodes and links may share IDs. A table of unknown kind is taken for links if only links have all of its IDs. */
    private boolean namesOnlyLinks() {
        if (features.stream()
                .anyMatch(feature -> !feature.points().isEmpty()
                        || kindOf(feature, ElementKinds.ALL) != null
                        || values.suitsNodesOnly(feature)
                        || values.suitsLinksOnly(feature))) {
            return false;
        }
        List<String> ids = features.stream()
                .map(feature -> columns.get(feature, GisField.ID))
                .filter(id -> links.containsKey(id) || nodes.containsKey(id))
                .toList();
        boolean ofLinks = ids.stream().allMatch(links::containsKey);
        boolean ofNodes = ids.stream().allMatch(nodes::containsKey);
        if (ofLinks == ofNodes) {
            warn(
                    GisFault.TAKEN_FOR_NODES,
                    ids.stream()
                            .filter(id -> links.containsKey(id) && nodes.containsKey(id))
                            .toList());
        }
        return ofLinks && !ofNodes;
    }

    private void reserve(EClass family, String id) {
        if (id != null) {
            maker.reserve(family, id);
        }
    }

    private boolean isLink(Feature feature) {
        String id = columns.get(feature, GisField.ID);
        return feature.points().size() > 1
                || (feature.points().isEmpty()
                        && (columns.get(feature, GisField.FROM) != null
                                || kindOf(feature, LINK_KINDS) != null
                                || (kindOf(feature, NODE_KINDS) == null
                                        && links.containsKey(id)
                                        && (!nodes.containsKey(id) || onlyLinks || values.suitsLinksOnly(feature)))));
    }

    /** The kind that a feature's type names, or null if it is none of the given ones. */
    private EClass kindOf(Feature feature, List<EClass> kinds) {
        return FeatureKinds.kindOf(feature, columns, kinds);
    }

    /** The model's element of the feature's ID and kind, or else a new one. */
    private <T extends Element> T elementOf(
            Feature feature, List<EClass> kinds, Map<String, T> known, Class<T> family) {
        String id = columns.get(feature, GisField.ID);
        EClass named = kindOf(feature, kinds);
        T earlier = known.get(id);
        boolean another = earlier != null && !given.contains(earlier) && isAnother(feature, earlier);
        if (earlier != null && !another && (named == null || named.equals(earlier.eClass())) && given.add(earlier)) {
            if (named == null && columns.get(feature, GisField.TYPE) != null) {
                ignoredTypes.add(columns.get(feature, GisField.TYPE));
            }
            return earlier;
        }
        if (named == null && columns.get(feature, GisField.TYPE) != null) {
            oddTypes.add(columns.get(feature, GisField.TYPE));
        }
        EClass kind = named == null ? kinds.getFirst() : named;
        T element = family.cast(maker.blank(kind));
        if (earlier != null) {
            (another ? elsewhere : repeated).add(id);
        }
        element.setId(
                id == null
                        ? maker.nextId(kind)
                        : earlier == null ? id : Networks.freeId(id, wanted -> !maker.reserve(kind, wanted)));
        known.put(element.getId(), element);
        given.add(element);
        return element;
    }

    /** Whether an added row has too little to make an element of, and has none to update. It is then reported. */
    private boolean isLeftOut(Feature feature, List<EClass> kinds, Map<String, ? extends Element> known) {
        String id = columns.get(feature, GisField.ID);
        if (!input.isAdded()
                || !feature.points().isEmpty()
                || columns.get(feature, GisField.FROM) != null
                || (kinds.equals(NODE_KINDS)
                        && (values.suitsNodesOnly(feature) || (id != null && namedEnds.contains(id))))) {
            return false;
        }
        Element earlier = known.get(id);
        EClass named = kindOf(feature, kinds);
        if (earlier == null || (named != null && !named.equals(earlier.eClass()))) {
            unmatched.add(Objects.toString(id, "\"\""));
            return true;
        }
        if (given.contains(earlier)) {
            secondRows.add(id);
        }
        return given.contains(earlier);
    }

    private void addNode(Feature feature) {
        if (isLeftOut(feature, NODE_KINDS, nodes)) {
            return;
        }
        Node node = elementOf(feature, NODE_KINDS, nodes, Node.class);
        if (!feature.points().isEmpty()) {
            node.setPosition(feature.points().getFirst());
        }
        values.read(
                feature,
                node,
                feature.heights().stream().mapToDouble(this::inModelUnits).findFirst());
        attributes.read(feature, node);
        if (node.eContainer() == null) {
            newNodes.add(node);
        }
    }

    /** A ring main that ends where it begins becomes two pipes, as no link may join a node to itself. */
    private void addRing(Feature ring) {
        int middle = ring.points().size() / 2;
        rings.add(Objects.toString(
                columns.get(ring, GisField.ID), ring.points().getFirst().toString()));
        addLink(ring.part(0, middle));
        addLink(ring.part(middle, ring.points().size() - 1));
    }

    private boolean isRing(Feature feature) {
        List<Point> points = feature.points();
        return points.size() > 3
                && columns.get(feature, GisField.FROM) == null
                && grid.isWithinReach(points.getFirst(), points.getLast())
                && !grid.isWithinReach(points.getFirst(), points.get(points.size() / 2));
    }

    private void addLink(Feature feature) {
        if (isLeftOut(feature, LINK_KINDS, links)) {
            return;
        }
        Link link = elementOf(feature, LINK_KINDS, links, Link.class);
        List<Point> points = feature.points();
        Node from =
                end(columns.get(feature, GisField.FROM), points.isEmpty() ? null : points.getFirst(), link.getFrom());
        Node to = end(columns.get(feature, GisField.TO), points.isEmpty() ? null : points.getLast(), link.getTo());
        if (from == null || to == null) {
            throw input.failure(GisFault.NO_ENDS.error(Names.of(link)).at(feature.place()));
        }
        if (from.equals(to)) {
            loops.add(link.getId());
            return;
        }
        link.setFrom(from);
        link.setTo(to);
        if (!points.isEmpty()) {
            link.getVertices().clear();
            link.getVertices().addAll(points.subList(1, points.size() - 1));
        }
        if (!feature.heights().isEmpty()) {
            Map.of(from, feature.heights().getFirst(), to, feature.heights().getLast())
                    .forEach((end, height) -> {
                        if (end instanceof Junction junction) {
                            heights.putIfAbsent(junction, height);
                        }
                    });
        }
        if (columns.get(feature, GisField.FROM) == null && !points.isEmpty()) {
            unnamedEnds.addAll(List.of(from, to));
        }
        values.read(feature, link, OptionalDouble.empty());
        attributes.read(feature, link);
        if (link.eContainer() == null) {
            newLinks.add(link);
        }
    }

    /** The ID and the position may each be null. With neither, the end stays as it was. */
    private Node end(String id, Point position, Node present) {
        if (id == null && position == null) {
            return present;
        }
        Node node = id == null ? grid.nearest(position) : nodes.get(id);
        if (node == null) {
            node = (Node) maker.blank(Literals.JUNCTION);
            node.setId(id == null ? maker.nextId(Literals.JUNCTION) : id);
            nodes.put(node.getId(), node);
            newNodes.add(node);
            values.assumeElevation((Junction) node);
        }
        if (node.getPosition() == null) {
            node.setPosition(position);
            grid.add(node);
        }
        return node;
    }

    private void warn(GisFault fault, Collection<String> names) {
        if (!names.isEmpty()) {
            input.report(fault.warning(Names.listed(List.copyOf(names))));
        }
    }
}
