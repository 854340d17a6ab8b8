package org.karez.components;

import org.karez.model.component.Site;

/** What a variable-speed pump holds at one time. Pumps with equal targets share one speed. */
sealed interface PumpTarget {
    /** A pump is off its target if the error is more than this many tolerances. */
    double REPORTED_ERROR = 10;

    /** The latest solution's departure from the target, in tolerances. It is positive if the pump is too fast. */
    double error();

    /** A pressure in metres. A faster pump raises the pressure downstream, and lowers it upstream. */
    record Pressure(Site.Place node, double pressure, boolean upstream) implements PumpTarget {
        private static final double TOLERANCE = 0.001;

        @Override
        public double error() {
            return (upstream ? -1 : 1) * (node.pressure() - pressure) / TOLERANCE;
        }
    }

    /** A flow in cubic metres per second, which is negative if it is against the link's direction. */
    record Flow(Site.Passage link, double flow) implements PumpTarget {
        private static final double RELATIVE_TOLERANCE = 1e-4;
        private static final double MINIMUM_TOLERANCE = 1e-6;

        @Override
        public double error() {
            double tolerance = Math.max(RELATIVE_TOLERANCE * Math.abs(flow), MINIMUM_TOLERANCE);
            return (flow < 0 ? -1 : 1) * (link.flow() - flow) / tolerance;
        }
    }
}
