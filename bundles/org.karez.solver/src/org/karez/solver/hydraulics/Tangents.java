package org.karez.solver.hydraulics;

/**
 * Each link's law of head loss h(q), replaced by its tangent at the present flow. The next flow is then q - correction
 * + conductance * (head drop).
 */
final class Tangents {
    /** 1 / h'(q). */
    final double[] conductance;

    /** h(q) / h'(q). */
    final double[] correction;

    Tangents(int links) {
        conductance = new double[links];
        correction = new double[links];
    }

    void set(int link, double headLoss, double gradient) {
        double reciprocal = 1 / gradient;
        conductance[link] = reciprocal;
        correction[link] = headLoss * reciprocal;
    }

    /** For a head loss in proportion to the flow. */
    void setLinear(int link, double flow, double gradient) {
        conductance[link] = 1 / gradient;
        correction[link] = flow;
    }

    /** A closed link stays in the equations, with a resistance so high that it carries next to nothing. */
    void setClosed(int link, double flow) {
        setLinear(link, flow, Limits.BLOCKING);
    }
}
