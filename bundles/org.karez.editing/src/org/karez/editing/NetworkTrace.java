package org.karez.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.ShortestPath;
import org.karez.model.Statistic;
import org.karez.model.Valve;
import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.Variables;

/**
 * Follows the network from some of its elements, as it is at the time that is shown. A refusal is a {@code
 * ProblemException}.
 */
public final class NetworkTrace {
    /** Which way to go. */
    public enum Kind {
        UPSTREAM,
        DOWNSTREAM,
        CONNECTED,
        SHORTEST_PATH
    }

    private enum TraceFault implements Fault {
        TRACE_NEEDS_RESULTS,
        TRACE_NEEDS_TWO_NODES,
        NO_OPEN_PATH;

        @Override
        public int code() {
            return 0;
        }
    }

    /** In cubic feet a second. It is 0.005 gpm, below which EPANET takes water to stand still. */
    private static final double STAGNANT_FLOW = 0.005 / 448.831;

    private final Network network;

    /** Null unless there are current results of a single time. Links then have their initial statuses. */
    private final Moment moment;

    public NetworkTrace(Draft draft) {
        network = draft.network();
        moment = draft.results()
                .flatMap(RunResults::moment)
                .filter(now -> draft.hasCurrentResults() && now.statistic() == Statistic.NONE)
                .orElse(null);
    }

    /** Empty if it goes by the initial statuses. */
    public Optional<Moment> moment() {
        return Optional.ofNullable(moment);
    }

    /** The nodes and links that are reached, with those that it starts from. */
    public Set<Element> from(List<? extends Element> starts, Kind kind) {
        if (moment == null && (kind == Kind.UPSTREAM || kind == Kind.DOWNSTREAM)) {
            throw new ProblemException(TraceFault.TRACE_NEEDS_RESULTS.error());
        }
        List<Link> open = openLinks();
        return kind == Kind.SHORTEST_PATH
                ? path(Networks.only(Node.class, starts), open)
                : spread(starts, waysOut(open, kind), kind);
    }

    private List<Link> openLinks() {
        Readings readings = moment == null ? null : moment.readings();
        return network.getLinks().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .filter(link -> readings == null
                        ? !isInitiallyClosed(link)
                        : !"closed".equals(readings.value(Variables.STATUS, link)))
                .toList();
    }

    private static boolean isInitiallyClosed(Link link) {
        return switch (link) {
            case Pipe pipe -> pipe.getStatus() == PipeStatus.CLOSED;
            case Pump pump -> pump.isClosed() || pump.getSpeed() == 0;
            default -> ((Valve) link).getStatus() == LinkState.CLOSED;
        };
    }

    /** For each node, the links along which the trace may leave it. */
    private Map<Node, List<Link>> waysOut(List<Link> open, Kind kind) {
        double stagnant = STAGNANT_FLOW * Units.of(network).scale(Quantity.FLOW);
        float[] flows = kind == Kind.CONNECTED ? null : moment.values(Variable.FLOW, open);
        Map<Node, List<Link>> ways = new HashMap<>();
        for (int i = 0; i < open.size(); i++) {
            Link link = open.get(i);
            double along = flows == null ? 0 : kind == Kind.DOWNSTREAM ? flows[i] : -flows[i];
            if (flows == null || along > stagnant) {
                ways.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link);
            }
            if (flows == null || along < -stagnant) {
                ways.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link);
            }
        }
        return ways;
    }

    /** A trace of the flow ends at tanks and reservoirs, where the water is stored, unless it starts there. */
    private static Set<Element> spread(List<? extends Element> starts, Map<Node, List<Link>> ways, Kind kind) {
        Set<Element> reached = new LinkedHashSet<>(starts);
        Deque<Node> pending = new ArrayDeque<>(Networks.only(Node.class, starts));
        Consumer<Node> arrive = node -> {
            if (reached.add(node) && (kind == Kind.CONNECTED || node instanceof Junction)) {
                pending.add(node);
            }
        };
        for (Link link : Networks.only(Link.class, starts)) {
            Stream.of(link.getFrom(), link.getTo())
                    .filter(end -> ways.getOrDefault(end, List.of()).contains(link))
                    .forEach(end -> arrive.accept(ShortestPath.otherEnd(link, end)));
        }
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            for (Link link : ways.getOrDefault(node, List.of())) {
                reached.add(link);
                arrive.accept(ShortestPath.otherEnd(link, node));
            }
        }
        return reached;
    }

    private static Set<Element> path(List<Node> ends, List<Link> open) {
        if (ends.size() != 2) {
            throw new ProblemException(TraceFault.TRACE_NEEDS_TWO_NODES.error(ends.size()));
        }
        List<Link> links = new ShortestPath(open)
                .between(ends.getFirst(), ends.getLast())
                .orElseThrow(() -> new ProblemException(TraceFault.NO_OPEN_PATH.error(
                        ends.getFirst().getId(), ends.getLast().getId())));
        Node at = ends.getFirst();
        Set<Element> reached = new LinkedHashSet<>(List.of(at));
        for (Link link : links) {
            at = ShortestPath.otherEnd(link, at);
            reached.add(link);
            reached.add(at);
        }
        return reached;
    }
}
