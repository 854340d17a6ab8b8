package org.karez.solver.network;

/**
 * A control valve.
 *
 * @param minorLoss head loss per flow squared when fully open
 * @param setting a pressure head, a flow, a loss coefficient or a percentage; NaN for a fixed valve or a GPV
 * @param curve of a GPV or a PCV, or null
 */
public record Valve(Kind kind, double diameter, double minorLoss, Status status, double setting, Curve curve) {
    /** The type of a valve, with the traits that the status rules ask for. */
    public enum Kind {
        PRV(Holds.OUTLET_HEAD),
        PSV(Holds.INLET_HEAD),
        PBV(Holds.NOTHING),
        FCV(Holds.FLOW),
        TCV(Holds.NOTHING),
        GPV(Holds.NOTHING),
        PCV(Holds.NOTHING);

        /** The unknown that an active valve fixes at its setting. A valve that fixes none has a head loss law. */
        private enum Holds {
            OUTLET_HEAD,
            INLET_HEAD,
            FLOW,
            NOTHING
        }

        private final Holds holds;

        Kind(Holds holds) {
            this.holds = holds;
        }

        /** Whether it fixes the head of one of its nodes when active. */
        public boolean holdsPressure() {
            return holds == Holds.OUTLET_HEAD || holds == Holds.INLET_HEAD;
        }

        /** Whether it fixes the head of its downstream node when active. */
        public boolean holdsOutlet() {
            return holds == Holds.OUTLET_HEAD;
        }

        /** Whether it fixes its own flow when active. */
        public boolean holdsFlow() {
            return holds == Holds.FLOW;
        }

        /** Whether it fixes a head or a flow when active, so that the heads at its two ends are independent. */
        public boolean regulates() {
            return holds != Holds.NOTHING;
        }
    }
}
