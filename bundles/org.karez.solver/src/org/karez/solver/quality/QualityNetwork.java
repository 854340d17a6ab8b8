package org.karez.solver.quality;

import java.util.List;
import org.karez.solver.network.TimePattern;

/**
 * What water quality depends on besides the hydraulics. Immutable.
 *
 * @param traceNode the node traced, if any
 * @param initial the quality at each node
 * @param tolerance the difference below which two parcels merge
 * @param sources by node; null where there is none
 * @param storages by node after the junctions; null for a reservoir
 */
public record QualityNetwork(
        Substance substance,
        int traceNode,
        double[] initial,
        double tolerance,
        Source[] sources,
        List<Store> storages,
        Kinetics kinetics) {

    public static final double LITRES_PER_CUBIC_FOOT = 28.317;

    /** The kind of water quality analysis. */
    public enum Substance {
        CHEMICAL,
        AGE,
        TRACE
    }

    /** The source type: how a source adds to the water that leaves its node. */
    public enum Dosing {
        /** The concentration of what enters the network at the node. */
        CONCENTRATION,
        /** A mass per minute. */
        MASS,
        /** Raises the concentration of the outflow to a setpoint. */
        SETPOINT,
        /** A fixed rise of concentration. */
        FLOW_PACED
    }

    /** A supply of the chemical. */
    public record Source(Dosing dosing, double strength, TimePattern pattern) {}

    /** How water mixes in a tank. */
    public enum Mixing {
        MIXED,
        TWO_COMPARTMENT,
        FIFO,
        LIFO
    }

    /**
     * A tank's contents.
     *
     * @param inletShare the inlet compartment's share of the full volume
     * @param bulkCoefficient per second
     */
    public record Store(Mixing mixing, double inletShare, double bulkCoefficient) {}

    /**
     * The reactions of a chemical.
     *
     * @param limit the limiting concentration; zero for none
     * @param bulkCoefficient by pipe, per second
     * @param wallCoefficient by pipe: feet per second at first order, mass per square foot and second at order zero
     * @param diffusivity square feet per second; zero for no limit by mass transfer
     */
    public record Kinetics(
            double bulkOrder,
            double tankOrder,
            boolean firstOrderWall,
            double limit,
            double[] bulkCoefficient,
            double[] wallCoefficient,
            double diffusivity) {}
}
