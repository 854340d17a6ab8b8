package org.karez.gis;

import java.util.List;
import java.util.Optional;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.topology.PipeCut;

/**
 * Puts what a file has as points into the pipes that they lie on: loose nodes, isolation valves, control valves and
 * pumps.
 */
final class PointFittings {
    private final NetworkEditor editor;
    private final PipeIndex pipes;

    PointFittings(Network network, NewElements maker, double reach) {
        editor = new NetworkEditor(network, maker, reach, first -> maker.nextId(Literals.PIPE));
        pipes = editor.pipes();
    }

    boolean isLoose(Node node) {
        return node.getPosition() != null && editor.linksAt(node).isEmpty();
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
            end.filter(editor::isBare).ifPresent(old -> editor.merge(old, node));
            return end.filter(editor::isRemoved).map(Element.class::cast);
        });
    }

    void cut(PipeIndex.Spot spot, Node middle) {
        editor.cut(spot, middle);
    }

    /** The node at a point of a pipe, for which the pipe is cut if there is none. */
    Optional<Node> nodeAt(Point point) {
        return pipes.nearest(point, pipe -> true).map(editor::nodeAt);
    }

    /** Returns false if no pipe is there. */
    boolean addValve(IsolationValve valve, Point point) {
        Optional<PipeIndex.Spot> found = pipes.nearest(point, pipe -> true);
        found.ifPresent(spot -> editor.addValve(valve, spot));
        return found.isPresent();
    }

    /**
     * Puts a pump or a control valve into a line, in the direction in which that was drawn. Returns false if no pipe is
     * there, or if not exactly one pipe leaves the node there.
     */
    boolean addLink(Link link, Point point) {
        Node upstream = nodeAt(point).orElse(null);
        List<Link> leaving = editor.linksAt(upstream).stream()
                .filter(each -> each.getFrom().equals(upstream))
                .toList();
        if (leaving.size() != 1) {
            return false;
        }
        Junction downstream = editor.junctionAt(upstream.getPosition(), PipeCut.elevationOf(upstream));
        editor.reconnect(leaving.getFirst(), upstream, downstream);
        editor.add(link, upstream, downstream);
        return true;
    }

    /** Removes the junctions whose places other nodes have taken. */
    void finish() {
        editor.finish();
    }
}
