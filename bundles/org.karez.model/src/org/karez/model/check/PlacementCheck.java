package org.karez.model.check;

import java.util.List;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Finds nodes that have no coordinates. A model with no map at all gets no warning. */
public final class PlacementCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        List<Node> unplaced = network.getNodes().stream()
                .filter(node -> node.getPosition() == null)
                .toList();
        if (!unplaced.isEmpty() && unplaced.size() < network.getNodes().size()) {
            problems.accept(ModelFault.NOT_ON_MAP.warning(Names.list(unplaced)).about(unplaced.getFirst()));
        }
    }
}
