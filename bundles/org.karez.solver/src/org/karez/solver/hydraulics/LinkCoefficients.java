package org.karez.solver.hydraulics;

/**
 * The coefficients of each link's head loss h(q), linearised at the present flow. The next flow is then q - correction
 * + conductance * (head drop).
 */
final class LinkCoefficients {
    /** 1 / h'(q). */
    private final double[] conductance;

    /** h(q) / h'(q). */
    private final double[] correction;

    private final int width;
    private final int lane;

    LinkCoefficients(Kernel kernel, int lane) {
        conductance = kernel.conductance;
        correction = kernel.correction;
        width = kernel.width;
        this.lane = lane;
    }

    double conductance(int link) {
        return conductance[link * width + lane];
    }

    double correction(int link) {
        return correction[link * width + lane];
    }

    void set(int link, double headLoss, double gradient) {
        double reciprocal = 1 / gradient;
        conductance[link * width + lane] = reciprocal;
        correction[link * width + lane] = headLoss * reciprocal;
    }

    /** For a head loss in proportion to the flow. */
    void setLinear(int link, double flow, double gradient) {
        conductance[link * width + lane] = 1 / gradient;
        correction[link * width + lane] = flow;
    }

    /** Makes a link's next flow its present flow minus {@code fall}, whatever the heads. */
    void setFixed(int link, double fall) {
        setLinear(link, fall, Double.POSITIVE_INFINITY);
    }

    /** A closed link stays in the equations, with a resistance so high that its flow is negligible. */
    void setClosed(int link, double flow) {
        setLinear(link, flow, NumericLimits.BLOCKING);
    }
}
