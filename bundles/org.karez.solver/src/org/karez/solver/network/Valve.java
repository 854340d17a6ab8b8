package org.karez.solver.network;

/**
 * A control valve.
 *
 * @param minorLoss head loss per flow squared when fully open
 * @param setting a pressure head, a flow, a loss coefficient or a percentage; NaN for a fixed valve or a GPV
 * @param curve of a GPV or a PCV, or null
 */
public record Valve(Kind kind, double diameter, double minorLoss, Status status, double setting, Curve curve) {
    /** What the valve regulates. */
    public enum Kind {
        PRV,
        PSV,
        PBV,
        FCV,
        TCV,
        GPV,
        PCV;

        /** Whether it fixes the head of one of its nodes when active. */
        public boolean holdsPressure() {
            return this == PRV || this == PSV;
        }
    }
}
