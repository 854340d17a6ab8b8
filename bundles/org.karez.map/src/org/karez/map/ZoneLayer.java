package org.karez.map;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.SelectionSet;
import org.karez.model.Settings;
import org.karez.model.ZoneKind;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;
import org.karez.model.topology.Zone;
import org.karez.model.topology.Zones;

/** Each zone's name and, on a plain map, a band of its colour under its links. */
public final class ZoneLayer extends BuiltInLayer {
    /** The setting that says which kind of zone the map shows. */
    private static final String KIND = "ZONES_ON_MAP";

    private static final String ID = "org.karez.map.zones";

    private Scene coloured;
    private ZoneKind colouredKind;
    private List<Zone> zones = List.of();
    private List<Optional<Point>> middles = List.of();

    /** For each link of the scene, the place among the zones of the one that has both of its ends, or -1. */
    private int[] places;

    /** The kind that a project's map shows: the chosen one if it has any such zones, and otherwise the other. */
    public static ZoneKind kindIn(Network network) {
        return Stream.concat(Settings.get(network, KIND).map(ZoneKind::getByName).stream(), Zones.KINDS.stream())
                .filter(kind ->
                        kind != ZoneKind.NONE && !Zones.sets(network, kind).isEmpty())
                .findFirst()
                .orElse(ZoneKind.PRESSURE_ZONE);
    }

    /** Has a project's map show the zones of one kind. */
    public static void show(Network network, ZoneKind kind) {
        Settings.set(network, KIND, kind == ZoneKind.PRESSURE_ZONE ? null : kind.getName());
        LayerType.withId(ID).orElseThrow().setVisible(network, true);
    }

    public static void hide(Network network) {
        LayerType.withId(ID).orElseThrow().setVisible(network, false);
    }

    /** A copy of a model whose map shows some zones, which the model need not keep. */
    public static Network showing(Network network, ZoneKind kind, List<Zone> shown) {
        Network copy = Networks.copy(network);
        copy.getSelectionSets().clear();
        copy.getMap().getLabels().clear();
        for (Zone zone : shown) {
            SelectionSet set = Zones.add(copy, kind, zone.name());
            Zones.setColour(set, zone.colour());
            SetMembers.add(set, zone.nodes());
        }
        show(copy, kind);
        return copy;
    }

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        MapFrame frame = content.frame();
        prepare(frame.scene(), content.network());
        if (zones.isEmpty()) {
            return;
        }
        // Under a network that is coloured by values, the bands would be read as values too.
        boolean banded = frame.nodes().isEmpty() && frame.links().isEmpty();
        if (banded) {
            int[] bands = zones.stream()
                    .mapToInt(zone -> Raster.mix(frame.look().ground(), zone.colour(), 95))
                    .toArray();
            new NetworkPainter(graphics.surface, frame).paintBands(link -> places[link] < 0 ? -1 : bands[places[link]]);
        }
        OccupancyGrid taken = new OccupancyGrid(frame.view());
        MapFont font = new MapFont(null, 10, true, false);
        for (MapLabel label : content.network().getMap().getLabels()) {
            if (label.getPosition() != null && label.getText() != null) {
                Point at = content.toScreen(label.getPosition());
                taken.claim(
                        at.x(),
                        at.y(),
                        graphics.metrics.width(label.getText(), MapFont.of(label)),
                        graphics.metrics.height(MapFont.of(label)));
            }
        }
        for (int i = 0; i < zones.size(); i++) {
            String name = Names.printable(zones.get(i).name());
            double width = graphics.metrics.width(name, font);
            int colour = banded
                    ? Raster.mix(zones.get(i).colour(), frame.look().ink(), 90)
                    : frame.look().ink();
            middles.get(i).map(frame.view()::toScreen).stream()
                    .flatMap(at -> IntStream.of(6, -22, 24, -40)
                            .mapToObj(down -> new Point(at.x() - width / 2, at.y() + down)))
                    .filter(at -> taken.claim(at.x(), at.y(), width, graphics.metrics.height(font)))
                    .findFirst()
                    .ifPresent(at -> graphics.place(new MapText(name, at, font, colour, true, null)));
        }
    }

    private void prepare(Scene scene, Network network) {
        ZoneKind kind = kindIn(network);
        if (scene.equals(coloured) && kind == colouredKind) {
            return;
        }
        coloured = scene;
        colouredKind = kind;
        zones = Zones.kept(network, kind);
        middles = zones.stream().map(ZoneLayer::middleOf).toList();
        Map<Node, Integer> placeOf = new HashMap<>();
        IntStream.range(0, zones.size())
                .forEach(place -> zones.get(place).nodes().forEach(node -> placeOf.put(node, place)));
        places = zones.isEmpty()
                ? null
                : Stream.of(scene.links)
                        .mapToInt(link -> Objects.equals(placeOf.get(link.getFrom()), placeOf.get(link.getTo()))
                                ? placeOf.getOrDefault(link.getFrom(), -1)
                                : -1)
                        .toArray();
    }

    /** The node nearest to the mean of all, as the mean itself may lie in another zone. */
    private static Optional<Point> middleOf(Zone zone) {
        List<Point> points = zone.nodes().stream()
                .map(Node::getPosition)
                .filter(Objects::nonNull)
                .toList();
        Point mean = new Point(
                points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
        return points.stream().min(Comparator.comparingDouble(mean::distanceTo));
    }
}
