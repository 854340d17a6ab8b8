package org.karez.builder.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.karez.builder.log.BuildIds;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.SelectionSet;
import org.karez.model.ZoneKind;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;
import org.karez.model.topology.Zones;

/** Moves the nodes whose district differs between two builds. A district that the modeller has renamed is followed. */
final class DistrictMerge {
    private DistrictMerge() {}

    static List<DataChange> apply(Network model, Network earlier, Network fresh) {
        Map<String, String> then = districtsOf(earlier);
        Map<String, String> now = districtsOf(fresh);
        Function<Element, SelectionSet> holder = SetMembers.holderAmong(Zones.sets(model, ZoneKind.DISTRICT));
        Set<String> built = fresh.getNodes().stream().map(ThreeWayMerge::keyOf).collect(Collectors.toSet());
        Map<String, SelectionSet> sets = new HashMap<>();
        Map<String, List<Node>> moved = new LinkedHashMap<>();
        for (Node node : model.getNodes()) {
            String key = ThreeWayMerge.keyOf(node);
            if (then.containsKey(key) && holder.apply(node) != null) {
                sets.putIfAbsent(then.get(key), holder.apply(node));
            }
            if (built.contains(key) && BuildIds.of(node).isPresent() && !Objects.equals(then.get(key), now.get(key))) {
                moved.computeIfAbsent(now.getOrDefault(key, ""), absent -> new ArrayList<>())
                        .add(node);
            }
        }
        Zones.sets(model, ZoneKind.DISTRICT).forEach(set -> sets.put(set.getName(), set));
        moved.forEach((name, nodes) -> {
            if (name.isEmpty()) {
                Zones.sets(model, ZoneKind.DISTRICT).forEach(set -> SetMembers.remove(set, nodes));
            } else {
                Zones.include(
                        sets.computeIfAbsent(
                                name,
                                absent -> Zones.add(
                                        model,
                                        ZoneKind.DISTRICT,
                                        Networks.freeId(
                                                name,
                                                taken -> model.getSelectionSets().stream()
                                                        .anyMatch(set ->
                                                                set.getName().equalsIgnoreCase(taken))))),
                        nodes);
            }
        });
        Set<String> known =
                earlier.getNodes().stream().map(ThreeWayMerge::keyOf).collect(Collectors.toSet());
        return moved.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream()
                        .filter(node -> known.contains(ThreeWayMerge.keyOf(node)))
                        .map(node -> new DataChange(
                                DataChange.Resolution.CHANGED,
                                Names.of(node),
                                Zones.label(ZoneKind.DISTRICT),
                                then.getOrDefault(ThreeWayMerge.keyOf(node), ""),
                                entry.getKey(),
                                "")))
                .toList();
    }

    private static Map<String, String> districtsOf(Network build) {
        Map<String, String> districts = new HashMap<>();
        Zones.kept(build, ZoneKind.DISTRICT)
                .forEach(zone -> zone.nodes().forEach(node -> districts.put(ThreeWayMerge.keyOf(node), zone.name())));
        return districts;
    }
}
