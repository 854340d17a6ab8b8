package org.karez.model.topology;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.SelectionSet;
import org.karez.model.ZoneKind;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Texts;

/** The zones that a project keeps. Each is a selection set of nodes, and no node is in two of one kind. */
public final class Zones {
    public static final List<ZoneKind> KINDS = List.of(ZoneKind.PRESSURE_ZONE, ZoneKind.DISTRICT);

    static final Texts TEXTS = new Texts(Zones.class);

    /** No red, which on maps means trouble. */
    private static final int[] COLOURS = {
        0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0x8c6d31, 0x7a5195, 0x9bb020, 0x2c4a7c, 0x4fc1b0, 0xb08ee0,
        0x7d8590
    };

    private Zones() {}

    public static String label(ZoneKind kind) {
        return TEXTS.get("kind." + kind.getName());
    }

    static int defaultColour(int place) {
        return COLOURS[place % COLOURS.length];
    }

    public static List<SelectionSet> sets(Network network, ZoneKind kind) {
        return network.getSelectionSets().stream()
                .filter(set -> set.getZone() == kind)
                .toList();
    }

    public static int colourOf(SelectionSet zone) {
        String colour = Objects.toString(zone.getColour(), "");
        return colour.matches("#\\p{XDigit}{6}") ? Integer.parseInt(colour.substring(1), 16) : defaultColour(0);
    }

    public static void setColour(SelectionSet zone, int colour) {
        zone.setColour("#%06x".formatted(colour));
    }

    /** The kept zones of a kind. A node that two of them name, as after a merge, counts in the first. */
    public static List<Zone> kept(Network network, ZoneKind kind) {
        List<SelectionSet> sets = sets(network, kind);
        Map<SelectionSet, List<Node>> members = new HashMap<>();
        sets.forEach(set -> members.put(set, new ArrayList<>()));
        if (!sets.isEmpty()) {
            Function<Element, SelectionSet> holder = SetMembers.holderAmong(sets);
            network.getNodes()
                    .forEach(node -> Optional.ofNullable(holder.apply(node))
                            .ifPresent(set -> members.get(set).add(node)));
        }
        return sets.stream()
                .map(set -> new Zone(set.getName(), colourOf(set), members.get(set)))
                .toList();
    }

    /** The first name of the form "Zone 3" that no selection set has. */
    public static String freeName(Network network, ZoneKind kind) {
        Set<String> taken = network.getSelectionSets().stream()
                .map(set -> set.getName().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> numbered(kind, number))
                .filter(name -> !taken.contains(name.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow();
    }

    static String numbered(ZoneKind kind, int number) {
        return TEXTS.get("name." + kind.getName(), String.valueOf(number));
    }

    /** Adds a zone with no nodes. Its name must be free. */
    public static SelectionSet add(Network network, ZoneKind kind, String name) {
        SelectionSet zone = KarezFactory.eINSTANCE.createSelectionSet();
        zone.setName(name);
        zone.setZone(kind);
        setColour(zone, defaultColour(sets(network, kind).size()));
        network.getSelectionSets().add(zone);
        return zone;
    }

    /** Moves some nodes into a zone, from any others of its kind. With no nodes it is a {@code ProblemException}. */
    public static void include(SelectionSet zone, List<Node> nodes) {
        if (nodes.isEmpty()) {
            throw new ProblemException(TopologyFault.ZONE_WITHOUT_NODES.error());
        }
        sets((Network) zone.eContainer(), zone.getZone()).forEach(each -> SetMembers.remove(each, nodes));
        SetMembers.add(zone, nodes);
    }

    /** Replaces the kept zones of a kind. One that has the same nodes as before keeps its name and its colour. */
    public static void replace(Network network, ZoneKind kind, List<Zone> found) {
        Set<List<Node>> missing = found.stream().map(Zone::nodes).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> gone = kept(network, kind).stream()
                .filter(zone -> !missing.remove(zone.nodes()))
                .map(Zone::name)
                .collect(Collectors.toSet());
        network.getSelectionSets().removeIf(set -> gone.contains(set.getName()));
        missing.forEach(nodes -> SetMembers.add(add(network, kind, freeName(network, kind)), nodes));
    }

    /** Puts a new node into the zones of a neighbour. */
    public static void extend(Network network, Node added, Node neighbour) {
        KINDS.stream()
                .map(kind -> SetMembers.holderAmong(sets(network, kind)).apply(neighbour))
                .filter(Objects::nonNull)
                .forEach(zone -> SetMembers.add(zone, List.of(added)));
    }
}
