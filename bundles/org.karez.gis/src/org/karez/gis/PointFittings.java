package org.karez.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.PipeCut;

/**
 * Puts what a file has as points into the pipes that they lie on: loose nodes, isolation valves, control valves and
 * pumps.
 */
final class PointFittings {
    private final Network network;
    private final NewElements maker;
    private final PipeIndex pipes;
    private final Map<Node, List<Link>> linksAt = new HashMap<>();

    /** The nodes that controls, measurements, labels or options refer to. */
    private final Set<EObject> referred = new HashSet<>();

    private final Set<Node> replaced = new HashSet<>();

    PointFittings(Network network, NewElements maker, double reach) {
        this.network = network;
        this.maker = maker;
        pipes = new PipeIndex(network, reach);
        network.getLinks().forEach(this::register);
        Stream.concat(
                        network.eContents().stream().filter(part -> !(part instanceof Node || part instanceof Link)),
                        Components.in(network).stream())
                .forEach(part -> EcoreUtil.<EObject>getAllContents(List.of(part))
                        .forEachRemaining(user -> referred.addAll(user.eCrossReferences())));
    }

    private void register(Link link) {
        Stream.of(link.getFrom(), link.getTo())
                .forEach(end -> linksAt.computeIfAbsent(end, absent -> new ArrayList<>())
                        .add(link));
    }

    boolean isLoose(Node node) {
        return node.getPosition() != null && !linksAt.containsKey(node);
    }

    /** The spot in the middle of a pipe that a connected node lies on without being joined to it. */
    Optional<PipeIndex.Spot> teeAt(Node node) {
        return pipes.nearest(
                        node.getPosition(),
                        pipe -> !pipe.getFrom().equals(node) && !pipe.getTo().equals(node))
                .filter(spot -> pipes.endAt(spot).isEmpty());
    }

    /**
     * Connects a loose node by cutting the pipe under it, or in place of a junction there that holds nothing. Returns
     * the element that it was joined to, or empty.
     */
    Optional<Element> connect(Node node) {
        return pipes.nearest(node.getPosition(), pipe -> true).flatMap(spot -> {
            Optional<Node> end = pipes.endAt(spot);
            if (end.isEmpty()) {
                cut(spot, node);
                return Optional.of(spot.pipe());
            }
            end.filter(this::isBare).ifPresent(old -> replace(old, node));
            return end.filter(replaced::contains).map(Element.class::cast);
        });
    }

    private boolean isBare(Node node) {
        return node instanceof Junction junction
                && Demands.inUse(junction).isEmpty()
                && junction.getEmitterCoefficient() == 0
                && !junction.isHydrant()
                && junction.getSource() == null
                && Components.on(junction).isEmpty()
                && junction.getAttributes().isEmpty()
                && !referred.contains(junction);
    }

    private void replace(Node old, Node node) {
        linksAt.put(node, linksAt.remove(old));
        linksAt.get(node)
                .forEach(link -> link.eSet(link.getFrom().equals(old) ? Literals.LINK__FROM : Literals.LINK__TO, node));
        SetMembers.inherit(network, node, List.of(old));
        replaced.add(old);
    }

    void cut(PipeIndex.Spot spot, Node middle) {
        Pipe first = spot.pipe();
        linksAt.get(first.getTo()).remove(first);
        Pipe second = PipeCut.at(first, spot.segment(), spot.foot(), network)
                .apply(first, middle, maker.nextId(Literals.PIPE));
        linksAt.computeIfAbsent(middle, absent -> new ArrayList<>()).add(first);
        register(second);
        pipes.add(second, first);
    }

    private Junction junctionAt(Point position, double elevation) {
        Junction junction = (Junction) maker.blank(Literals.JUNCTION);
        junction.setId(maker.nextId(Literals.JUNCTION));
        junction.setPosition(position);
        junction.setElevation(elevation);
        Networks.listOf(network, Literals.NETWORK__NODES).addUnique(junction);
        return junction;
    }

    /** The node at a point of a pipe, for which the pipe is cut if there is none. */
    Optional<Node> nodeAt(Point point) {
        return pipes.nearest(point, pipe -> true)
                .map(spot -> pipes.endAt(spot).orElseGet(() -> {
                    Junction middle = junctionAt(
                            spot.foot(),
                            PipeCut.at(spot.pipe(), spot.segment(), spot.foot(), network)
                                    .elevationOn(spot.pipe()));
                    cut(spot, middle);
                    return middle;
                }));
    }

    /** Returns false if no pipe is there. */
    boolean addValve(IsolationValve valve, Point point) {
        Optional<PipeIndex.Spot> found = pipes.nearest(point, pipe -> true);
        found.ifPresent(spot -> {
            Pipe pipe = spot.pipe();
            valve.setPosition(pipes.endAt(spot)
                    .map(end -> end.equals(pipe.getFrom()) ? 0.0 : 1.0)
                    .orElseGet(() -> PipeCut.at(pipe, spot.segment(), spot.foot(), network)
                            .share()));
            List<IsolationValve> all = IsolationValves.copiesOn(pipe);
            all.removeIf(earlier -> earlier.getId().equals(valve.getId()));
            all.add(valve);
            IsolationValves.assign(pipe, all);
        });
        return found.isPresent();
    }

    /**
     * Puts a pump or a control valve into a line, in the direction in which that was drawn. Returns false if no pipe is
     * there, or if not exactly one pipe leaves the node there.
     */
    boolean addLink(Link link, Point point) {
        Node upstream = nodeAt(point).orElse(null);
        List<Link> leaving = linksAt.getOrDefault(upstream, List.of()).stream()
                .filter(each -> each.getFrom().equals(upstream))
                .toList();
        if (leaving.size() != 1) {
            return false;
        }
        Junction downstream = junctionAt(upstream.getPosition(), PipeCut.elevationOf(upstream));
        linksAt.get(upstream).remove(leaving.getFirst());
        leaving.getFirst().setFrom(downstream);
        linksAt.put(downstream, new ArrayList<>(leaving));
        link.setFrom(upstream);
        link.setTo(downstream);
        register(link);
        Networks.listOf(network, Literals.NETWORK__LINKS).addUnique(link);
        return true;
    }

    /** Removes the junctions whose places other nodes have taken. */
    void finish() {
        if (!replaced.isEmpty()) {
            SetMembers.forget(network, replaced);
            network.getNodes().removeAll(replaced);
        }
    }
}
