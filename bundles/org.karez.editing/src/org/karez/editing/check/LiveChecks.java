package org.karez.editing.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.karez.editing.edit.Graph;
import org.karez.editing.history.Snapshot;
import org.karez.io.inp.Origins;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.check.Validation;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** All that can be said of a model without running it: validation, and warnings of slips in drawing. */
public final class LiveChecks {
    /** Of each kind of slip. */
    static final int MOST = 200;

    private static final int MOST_IN_ALL = 10_000;

    private LiveChecks() {}

    /** Errors come first. The file's name is for lines that could not be read. */
    public static List<Problem> of(Snapshot snapshot, String file) {
        Network network = snapshot.network();
        List<Problem> problems = new ArrayList<>();
        Origins.flaws(network, file).forEach(flaw -> problems.add(flaw.about(null)));
        problems.addAll(Validation.check(network));
        problems.addAll(closedOff(network));
        problems.addAll(NearMisses.of(network));
        problems.addAll(duplicates(network));
        List<Node> unplaced = network.getNodes().stream()
                .filter(node -> node.getPosition() == null)
                .toList();
        if (!unplaced.isEmpty()) {
            problems.add(DrawingFault.NOT_ON_MAP.warning(Names.list(unplaced)).about(unplaced.getFirst()));
        }
        return problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(MOST_IN_ALL)
                .map(snapshot::original)
                .toList();
    }

    /** Junctions with a demand that only links which stay closed join to a source. */
    private static List<Problem> closedOff(Network network) {
        Set<Link> controlled = new HashSet<>();
        network.getControls()
                .forEach(control -> controlled.add(control.getAction().getLink()));
        network.getRules()
                .forEach(rule -> Networks.only(LinkAction.class, rule.eContents())
                        .forEach(action -> controlled.add(action.getLink())));
        Predicate<Link> open = link -> !Links.isClosed(link) || controlled.contains(link);
        if (network.getLinks().stream().allMatch(open)) {
            return List.of();
        }
        List<Node> nodes = network.getNodes();
        int[] sources = IntStream.range(0, nodes.size())
                .filter(i -> !(nodes.get(i) instanceof Junction))
                .toArray();
        int[] byAll = Graph.hops(new Graph(network, link -> true).neighbours(), sources);
        int[] byOpen = Graph.hops(new Graph(network, open).neighbours(), sources);
        List<Node> dry = IntStream.range(0, nodes.size())
                .filter(i -> byAll[i] > 0 && byOpen[i] < 0)
                .mapToObj(nodes::get)
                .filter(node -> ((Junction) node).getDemands().stream().anyMatch(demand -> demand.getBaseFlow() > 0))
                .toList();
        return dry.isEmpty()
                ? List.of()
                : List.of(DrawingFault.CLOSED_OFF.warning(Names.list(dry)).about(dry.getFirst()));
    }

    /** Pipes between the same nodes by the same way, with the same sizes. */
    private static List<Problem> duplicates(Network network) {
        record Likeness(Node from, Node to, List<Point> vertices, double length, double diameter) {}
        Map<Likeness, Pipe> seen = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            List<Point> vertices = List.copyOf(pipe.getVertices());
            Pipe twin = seen.get(new Likeness(
                    pipe.getTo(), pipe.getFrom(), vertices.reversed(), pipe.getLength(), pipe.getDiameter()));
            if (twin == null) {
                twin = seen.putIfAbsent(
                        new Likeness(pipe.getFrom(), pipe.getTo(), vertices, pipe.getLength(), pipe.getDiameter()),
                        pipe);
            }
            if (twin != null && pipe.getFrom() != null && pipe.getTo() != null && problems.size() < MOST) {
                problems.add(DrawingFault.DUPLICATE_PIPE
                        .warning(Names.of(pipe), twin.getId())
                        .about(pipe));
            }
        }
        return problems;
    }
}
