package org.karez.builder;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerValues;
import org.karez.gis.Area;
import org.karez.model.Node;
import org.karez.model.ZoneKind;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;
import org.karez.model.topology.Zones;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Makes a district of the nodes inside each polygon. Polygons with one name are one district. */
final class DistrictPolygons {
    private final STRtree tree = new STRtree();
    private final List<String> names = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();

    DistrictPolygons(BuildState state) {
        for (LayerValues values : state.layers(LayerRole.ZONES)) {
            for (Area area : values.layer().outlines()) {
                String name = Names.printable(values.raw(area.attributes(), LayerProperty.ID))
                        .replace('"', '\'');
                String own = name.isEmpty() ? values.layer().name() + " " + (areas.size() + 1) : name;
                Box.around(area.rings().stream().flatMap(List::stream).toList())
                        .ifPresent(box -> tree.insert(
                                new Envelope(box.left(), box.right(), box.bottom(), box.top()), areas.size()));
                names.add(
                        names.stream().filter(own::equalsIgnoreCase).findFirst().orElse(own));
                areas.add(area);
            }
        }
    }

    /** The districts around a point, in the order of their polygons. The point may be null. */
    List<String> at(Point point) {
        List<?> near = point == null ? List.of() : tree.query(new Envelope(point.x(), point.x(), point.y(), point.y()));
        return near.stream()
                .map(Integer.class::cast)
                .sorted()
                .filter(i -> areas.get(i).contains(point))
                .map(names::get)
                .distinct()
                .toList();
    }

    static void add(BuildState state) {
        DistrictPolygons districts = new DistrictPolygons(state);
        Map<String, List<Node>> members = new LinkedHashMap<>();
        districts.names.forEach(name -> members.put(name, new ArrayList<>()));
        for (Node node : members.isEmpty() ? List.<Node>of() : state.network.getNodes()) {
            List<String> around = districts.at(node.getPosition());
            around.stream().limit(1).forEach(name -> members.get(name).add(node));
            if (around.size() > 1) {
                state.log.note(BuildStep.ZONES_OVERLAP, node.getId() + " (" + String.join(", ", around) + ")");
            }
        }
        members.forEach((name, nodes) -> {
            if (nodes.isEmpty()) {
                state.log.note(BuildStep.EMPTY_ZONES, name);
            } else {
                SetMembers.add(Zones.add(state.network, ZoneKind.DISTRICT, name), nodes);
                state.log.add(BuildStep.NODES_IN_ZONES, nodes.size());
            }
        });
    }
}
