package org.karez.model.check;

import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.problem.ProblemSink;

/** A network has two nodes at least, and one of them has a known head. */
public final class SizeCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        if (network.getNodes().size() < 2) {
            problems.accept(ModelFault.TOO_FEW_NODES.error().about(network));
        } else if (network.getNodes().stream().allMatch(Junction.class::isInstance)) {
            problems.accept(ModelFault.NO_STORAGE.error().about(network));
        }
    }
}
