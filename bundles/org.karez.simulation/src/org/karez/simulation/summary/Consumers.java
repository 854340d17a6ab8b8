package org.karez.simulation.summary;

import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Junction;
import org.karez.model.Node;

/** The junctions that have customers, at which the level of service is assessed. */
public final class Consumers {
    private Consumers() {}

    public static boolean hasDemand(Node node) {
        return node instanceof Junction junction
                && junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() > 0);
    }

    /** The indexes of the junctions that have a base demand or, where none has, of all junctions. */
    public static int[] among(List<Node> nodes) {
        boolean any = nodes.stream().anyMatch(Consumers::hasDemand);
        return IntStream.range(0, nodes.size())
                .filter(node -> any ? hasDemand(nodes.get(node)) : nodes.get(node) instanceof Junction)
                .toArray();
    }
}
