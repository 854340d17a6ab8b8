package org.karez.solver.hydraulics;

/**
 * Mean flows of a run.
 *
 * @param inflow from reservoirs and negative demands
 * @param outflow to consumers, emitters, leaks and reservoirs
 * @param deficit demand not met for want of pressure
 * @param storage net flow into tanks
 */
public record FlowBalance(
        double inflow,
        double outflow,
        double consumers,
        double deficit,
        double emitters,
        double leakage,
        double storage) {}
