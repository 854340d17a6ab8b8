package org.karez.customers;

import java.util.List;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** The mean multipliers that turn base demands into mean flows. */
final class PatternMeans {
    private static final double NOTICEABLE = 0.02;

    private PatternMeans() {}

    /** The mean multiplier of a pattern, or for null of the default one, times the model's demand multiplier. */
    static double of(Pattern pattern, Network network) {
        Pattern used = pattern == null ? network.getHydraulics().getDefaultPattern() : pattern;
        double mean = used == null
                ? 1
                : used.getMultipliers().stream()
                        .mapToDouble(Double::doubleValue)
                        .average()
                        .orElse(1);
        return mean * network.getHydraulics().getDemandMultiplier();
    }

    /** Warnings of the patterns, with null for the default one, under which the mean demand is not the base demand. */
    static List<Problem> warnings(Network network, Stream<Pattern> patterns) {
        return patterns.distinct()
                .filter(pattern -> Math.abs(of(pattern, network) - 1) > NOTICEABLE)
                .map(pattern -> CustomerFault.PATTERN_MEAN.warning(
                        pattern == null ? DemandChange.TEXTS.get("defaultPattern") : Names.of(pattern),
                        Numbers.rounded(of(pattern, network), 3)))
                .toList();
    }
}
