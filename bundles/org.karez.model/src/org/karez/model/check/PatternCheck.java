package org.karez.model.check;

import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A pattern has multipliers. One without any counts as constant. */
public final class PatternCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Pattern pattern : network.getPatterns()) {
            if (pattern.getMultipliers().isEmpty()) {
                problems.accept(ModelFault.EMPTY_PATTERN
                        .warning(Names.of(pattern))
                        .about(pattern, Literals.PATTERN__MULTIPLIERS));
            }
        }
    }
}
