package org.karez.gis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.PipeCut;

/**
 * Makes many changes to a network's topology at a cost that does not grow with the network. What is removed stays in
 * the model's lists until {@link #finish}.
 */
public final class NetworkEditor {
    /** A pipe whose length is this near to its drawn length keeps in step with the drawing. */
    private static final double AS_DRAWN = 0.002;

    private final Network network;
    private final NewElements maker;
    private final PipeIndex pipes;
    private final GroundLengths ground;
    private final UnaryOperator<String> partIds;
    private final Map<Node, List<Link>> linksAt = new HashMap<>();

    /** The elements that controls, measurements, labels, components or options refer to. */
    private final Set<EObject> referred = new HashSet<>();

    private final Set<Element> removed = new HashSet<>();

    /** @param partIds gives the second part of a pipe a free ID, from that of the first */
    public NetworkEditor(Network network, NewElements maker, double reach, UnaryOperator<String> partIds) {
        this.network = network;
        this.maker = maker;
        this.partIds = partIds;
        pipes = new PipeIndex(network, reach);
        ground = new GroundLengths(network);
        network.getLinks().forEach(this::register);
        Stream.concat(
                        network.eContents().stream().filter(part -> !(part instanceof Node || part instanceof Link)),
                        Components.in(network).stream())
                .forEach(part -> EcoreUtil.<EObject>getAllContents(List.of(part))
                        .forEachRemaining(user -> referred.addAll(user.eCrossReferences())));
    }

    public Network network() {
        return network;
    }

    public PipeIndex pipes() {
        return pipes;
    }

    private void register(Link link) {
        Stream.of(link.getFrom(), link.getTo())
                .forEach(end -> linksAt.computeIfAbsent(end, absent -> new ArrayList<>(3))
                        .add(link));
    }

    /** The list must not be modified, and changes with the network. */
    public List<Link> linksAt(Node node) {
        return linksAt.getOrDefault(node, List.of());
    }

    public static Node otherEnd(Link link, Node end) {
        return link.getFrom().equals(end) ? link.getTo() : link.getFrom();
    }

    public boolean isRemoved(Element element) {
        return removed.contains(element);
    }

    /** Whether something other than a link would lose its meaning without an element. */
    public boolean isReferredTo(Element element) {
        return referred.contains(element);
    }

    /** Whether a node is only a place where pipes meet, so that nothing is lost with it. */
    public boolean isBare(Node node) {
        return node instanceof Junction junction
                && Demands.inUse(junction).isEmpty()
                && junction.getEmitterCoefficient() == 0
                && !junction.isHydrant()
                && junction.getSource() == null
                && Components.on(junction).isEmpty()
                && junction.getAttributes().isEmpty()
                && !referred.contains(junction);
    }

    /** Hands a node's links to another node, and removes it. No link may join the two. */
    public void merge(Node old, Node kept) {
        for (Link link : List.copyOf(linksAt(old))) {
            reconnect(link, old, kept);
        }
        SetMembers.inherit(network, kept, List.of(old));
        removed.add(old);
    }

    /** Moves one end of a link to another node. */
    public void reconnect(Link link, Node old, Node other) {
        redraw(link, () -> link.eSet(link.getFrom().equals(old) ? Literals.LINK__FROM : Literals.LINK__TO, other));
        linksAt.get(old).remove(link);
        linksAt.computeIfAbsent(other, absent -> new ArrayList<>(3)).add(link);
    }

    /** Changes where a link is drawn. A length that was measured from the drawing is measured again. */
    public void redraw(Link link, Runnable change) {
        boolean measured = isAsDrawn(link);
        change.run();
        if (measured) {
            measure((Pipe) link);
        }
    }

    public void move(Node node, Point position) {
        List<Link> measured = linksAt(node).stream().filter(this::isAsDrawn).toList();
        node.setPosition(position);
        measured.forEach(link -> measure((Pipe) link));
    }

    private boolean isAsDrawn(Link link) {
        return link instanceof Pipe pipe
                && Math.abs(ground.of(Links.path(pipe)) - pipe.getLength()) <= AS_DRAWN * pipe.getLength();
    }

    /** Gives a pipe its drawn length, unless that is zero. */
    public void measure(Pipe pipe) {
        double length = ground.of(Links.path(pipe));
        if (length > 0) {
            pipe.setLength(Numbers.rounded(length, 7));
        }
    }

    /** Cuts a pipe at a node, and returns its second part. */
    public Pipe cut(PipeIndex.Spot spot, Node middle) {
        Pipe first = spot.pipe();
        linksAt.get(first.getTo()).remove(first);
        Pipe second = cutAt(spot).apply(first, middle, partIds.apply(first.getId()));
        linksAt.computeIfAbsent(middle, absent -> new ArrayList<>(3)).add(first);
        register(second);
        pipes.add(second, first);
        return second;
    }

    public PipeCut cutAt(PipeIndex.Spot spot) {
        return PipeCut.at(spot.pipe(), spot.segment(), spot.foot(), network);
    }

    /** Adds a junction with no links. */
    public Junction junctionAt(Point position, double elevation) {
        Junction junction = (Junction) maker.create(Literals.JUNCTION);
        junction.setPosition(position);
        junction.setElevation(elevation);
        Networks.listOf(network, Literals.NETWORK__NODES).addUnique(junction);
        return junction;
    }

    /** The node at a spot, for which the pipe is cut unless one of its ends is within the snap tolerance. */
    public Node nodeAt(PipeIndex.Spot spot) {
        return pipes.endAt(spot).orElseGet(() -> cutWithJunction(spot));
    }

    public Junction cutWithJunction(PipeIndex.Spot spot) {
        Junction middle = junctionAt(spot.foot(), cutAt(spot).elevationOn(spot.pipe()));
        cut(spot, middle);
        return middle;
    }

    public void add(Link link, Node from, Node to) {
        link.setFrom(from);
        link.setTo(to);
        register(link);
        Networks.listOf(network, Literals.NETWORK__LINKS).addUnique(link);
    }

    /** Puts a valve on a pipe, in place of one with the same ID. */
    public void addValve(IsolationValve valve, PipeIndex.Spot spot) {
        Pipe pipe = spot.pipe();
        valve.setPosition(pipes.endAt(spot)
                .map(end -> end.equals(pipe.getFrom()) ? 0.0 : 1.0)
                .orElseGet(() -> cutAt(spot).share()));
        List<IsolationValve> all = IsolationValves.copiesOn(pipe);
        all.removeIf(earlier -> earlier.getId().equals(valve.getId()));
        all.add(valve);
        IsolationValves.assign(pipe, all);
    }

    /** A node's links must be removed as well. */
    public void remove(Element element) {
        if (removed.add(element) && element instanceof Link link) {
            linksAt.get(link.getFrom()).remove(link);
            linksAt.get(link.getTo()).remove(link);
        }
    }

    /** Takes what was removed out of the model. The editor cannot be used afterwards. */
    public void finish() {
        if (removed.isEmpty()) {
            return;
        }
        SetMembers.forget(network, removed);
        CustomerMoves.clear(network, Networks.only(Link.class, List.copyOf(removed)));
        for (List<? extends Element> list : List.of(network.getLinks(), network.getNodes())) {
            // From the end, because EMF's removeAll takes quadratic time.
            for (int i = list.size() - 1; i >= 0; i--) {
                if (removed.contains(list.get(i))) {
                    list.remove(i);
                }
            }
        }
    }
}
