package org.karez.simulation.query;

import org.karez.model.Network;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemSink;
import org.karez.simulation.variables.VariableCatalogue;

/** Each saved query can still be read. */
public final class SelectionSetCheck implements ModelCheck {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        if (!network.getSelectionSets().isEmpty()) {
            SelectionSets.problems(VariableCatalogue.of(network)).forEach(problems);
        }
    }
}
