package org.karez.builder.skeleton;

import java.util.List;
import java.util.Objects;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.text.Numbers;

/** Moves demands, emitters and leakage, so that the total of each stays the same. */
final class OutflowMoves {
    /** The significant digits kept: enough to change no result, and few enough that 0.1 + 0.2 gives 0.3. */
    private static final int DIGITS = 13;

    private OutflowMoves() {}

    static boolean any(Junction junction) {
        return junction.getEmitterCoefficient() != 0
                || junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() != 0);
    }

    static boolean leaks(Pipe pipe) {
        return pipe.getLeakArea() != 0 || pipe.getLeakExpansion() != 0;
    }

    /** Gives a node a share of a junction's demands and emitter. The node must be a junction if there are any. */
    static void give(Junction from, Node to, double share) {
        if (share == 0 || !any(from)) {
            return;
        }
        Junction receiver = (Junction) to;
        receiver.setEmitterCoefficient(
                rounded(receiver.getEmitterCoefficient() + share * from.getEmitterCoefficient()));
        for (Demand demand : from.getDemands()) {
            if (demand.getBaseFlow() != 0) {
                Demand sum = counterpart(receiver, demand);
                sum.setBaseFlow(rounded(sum.getBaseFlow() + share * demand.getBaseFlow()));
                sum.setConsumption(rounded(sum.getConsumption() + share * demand.getConsumption()));
            }
        }
    }

    /** A junction's demand of the same pattern, category and origin as another. It is added if there is none. */
    private static Demand counterpart(Junction junction, Demand other) {
        for (Demand demand : junction.getDemands()) {
            if (Objects.equals(demand.getPattern(), other.getPattern())
                    && Objects.equals(demand.getCategory(), other.getCategory())
                    && demand.getAllocation() == other.getAllocation()) {
                return demand;
            }
        }
        Demand added = KarezFactory.eINSTANCE.createDemand();
        added.setPattern(other.getPattern());
        added.setCategory(other.getCategory());
        added.setAllocation(other.getAllocation());
        CustomerDemands.addTo(junction, added);
        return added;
    }

    /** Gives a pipe, which is to have a certain length, the leakage of some pipes. Leakage is stated per length. */
    static void gatherLeakage(Pipe receiver, double length, List<Pipe> pipes) {
        double area = pipes.stream()
                .mapToDouble(pipe -> pipe.getLeakArea() * pipe.getLength())
                .sum();
        double expansion = pipes.stream()
                .mapToDouble(pipe -> pipe.getLeakExpansion() * pipe.getLength())
                .sum();
        receiver.setLeakArea(rounded(area / length));
        receiver.setLeakExpansion(rounded(expansion / length));
    }

    static double rounded(double value) {
        return Numbers.rounded(value, DIGITS);
    }
}
