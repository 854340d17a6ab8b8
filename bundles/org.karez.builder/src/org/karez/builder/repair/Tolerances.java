package org.karez.builder.repair;

import java.util.OptionalDouble;
import org.karez.io.text.NumberStyle;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.ProjectSetting;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.UnitNames;

/** Snap tolerances, which are kept in metres. */
public final class Tolerances {
    public static final double USUAL = 0.5;

    private static final double WIDEST = 100;
    private static final int MOST_NODES = 500;

    private Tolerances() {}

    /** A number with a unit, such as "40 ft", or a bare number in a given unit. */
    public static double parse(String typed, String bareUnit) {
        String number = typed.strip().replaceFirst("[\\p{L}\\s]*$", "");
        String unit = typed.strip().substring(number.length()).strip();
        double metres = new NumberStyle("").read(number, 0)
                * UnitNames.factor(unit.isEmpty() ? bareUnit : unit, "m").orElse(Double.NaN);
        if (!(metres >= 0 && metres <= WIDEST)) {
            throw new ProblemException(RepairFault.BAD_TOLERANCE.error(Names.shortened(typed), WIDEST));
        }
        return metres;
    }

    /** The unit that a map measures in. */
    public static String unitOf(Network network) {
        return Joiner.onMap(1, network) == 1 ? "m" : "ft";
    }

    /** The tolerance of a model whose topology is under review. */
    public static OptionalDouble of(Network network) {
        return ProjectSetting.SNAP_TOLERANCE.number(network).stream()
                .filter(metres -> metres >= 0 && metres <= WIDEST)
                .findFirst();
    }

    /**
     * Refuses a tolerance that takes in a whole neighbourhood, as it does when the coordinates are not in their stated
     * unit.
     */
    static void requireLocal(int nodesWithin, Node node) {
        if (nodesWithin > MOST_NODES) {
            throw new ProblemException(RepairFault.TOLERANCE_TOO_WIDE.error(nodesWithin, node.getId()));
        }
    }
}
