package org.karez.model.check;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.karez.model.Graph;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Finds junctions with a demand whose every path to a source has a link that stays closed. */
public final class ClosedOffCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        closedOff(network).forEach(problems);
    }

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
                : List.of(ModelFault.CLOSED_OFF.warning(Names.list(dry)).about(dry.getFirst()));
    }
}
