package org.karez.solver.network;

/**
 * A pump.
 *
 * @param speedPattern null for a speed that only controls change
 */
public record Pump(PumpCurve curve, double speed, TimePattern speedPattern, boolean closed) {}
