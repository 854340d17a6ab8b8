package org.karez.simulation.results;

import java.util.List;
import org.karez.model.extension.Internal;

/** The columns of a period in the order of EPANET's binary output file, which Karez's stored results have too. */
@Internal
public final class EpanetColumns {
    public static final List<Variable> IN_ORDER = List.of(
            Variable.DEMAND,
            Variable.HEAD,
            Variable.PRESSURE,
            Variable.QUALITY,
            Variable.FLOW,
            Variable.VELOCITY,
            Variable.HEAD_LOSS,
            Variable.LINK_QUALITY,
            Variable.STATUS,
            Variable.SETTING,
            Variable.REACTION_RATE,
            Variable.FRICTION_FACTOR);

    private static final int OF_NODES = 4;

    private EpanetColumns() {}

    /** The place of a column's first value among all of a period's. */
    public static int start(Variable column, int nodes, int links) {
        int before = IN_ORDER.indexOf(column);
        return Math.min(before, OF_NODES) * nodes + Math.max(before - OF_NODES, 0) * links;
    }

    /** How many values a period has. */
    public static long size(int nodes, int links) {
        return (long) OF_NODES * nodes + (long) (IN_ORDER.size() - OF_NODES) * links;
    }
}
