package org.karez.solver.network;

import org.karez.solver.math.FixedPower;

/** The head that a pump adds at its nominal speed. */
public sealed interface PumpCurve {
    /** The flow that balancing starts from. */
    double designFlow();

    /** The largest flow that the curve covers. */
    double maximumFlow();

    /** The head beyond which the pump shuts off. */
    double maximumHead();

    /**
     * Head = maximumHead - resistance * flow ^ exponent.
     *
     * @param slope raises a flow to the power of the exponent minus one
     */
    record PowerFunction(double maximumHead, double resistance, double exponent, double designFlow, FixedPower slope)
            implements PumpCurve {
        public static PowerFunction of(double maximumHead, double resistance, double exponent, double designFlow) {
            double rounded = Math.abs(exponent - 1) < 1e-6 ? 1 : exponent;
            return new PowerFunction(maximumHead, resistance, rounded, designFlow, new FixedPower(rounded - 1));
        }

        @Override
        public double maximumFlow() {
            return Math.pow(maximumHead / resistance, 1 / exponent);
        }
    }

    /** Straight lines between points of head against flow. */
    record Segments(Curve points) implements PumpCurve {
        @Override
        public double designFlow() {
            return (points.x(0) + maximumFlow()) / 2;
        }

        @Override
        public double maximumFlow() {
            return points.x(points.size() - 1);
        }

        @Override
        public double maximumHead() {
            return points.y(0);
        }
    }

    /** Head * flow is constant. */
    record ConstantPower(double horsepower) implements PumpCurve {
        /** Head times flow of water for one horsepower. */
        public static final double LIFT_PER_HORSEPOWER = 8.814;

        @Override
        public double designFlow() {
            return 1;
        }

        @Override
        public double maximumFlow() {
            return Double.MAX_VALUE;
        }

        @Override
        public double maximumHead() {
            return Double.MAX_VALUE;
        }
    }
}
