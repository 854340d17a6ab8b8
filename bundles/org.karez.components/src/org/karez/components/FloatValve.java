package org.karez.components;

import org.karez.model.component.LinkLaw;
import org.karez.model.component.Site;
import org.karez.model.component.Tangent;

/**
 * An inlet valve that a float closes as its tank fills. Its opening s falls evenly from 1 to 0 over a band below the
 * closing level, and it loses K / s^2 velocity heads. Water cannot flow back through it.
 */
public final class FloatValve implements LinkLaw {
    private static final double GRAVITY = 9.80665;
    /** An opening below this counts as shut. */
    private static final double SHUT = 0.01;
    /** A step moves the level by at most this share of the band. */
    private static final double STRIDE = 0.1;

    private static final double LEAST_DROP = 1e-4;
    private static final double LEAST_FLOW = 1e-6;

    private Site site;
    private Site.Place tank;
    private double band;
    private double closingLevel;
    private double opening;
    private double resistance;

    @Override
    public void start(Site given) {
        site = given;
        tank = site.node("tank");
        band = site.number("band");
        closingLevel = site.has("closing-level") ? site.number("closing-level") : tank.maximumLevel();
    }

    @Override
    public void begin() {
        opening = Math.clamp((closingLevel - tank.pressure()) / band, 0, 1);
        double area = Math.PI / 4 * site.link().diameter() * site.link().diameter() * Math.max(opening, SHUT);
        resistance = site.number("loss") / (2 * GRAVITY * area * area);
    }

    @Override
    public Tangent headLoss(double flow) {
        return new Tangent(resistance * flow * Math.abs(flow), 2 * resistance * Math.abs(flow));
    }

    @Override
    public boolean isOpen(boolean wasOpen, double flow, double headDrop) {
        return opening >= SHUT && (wasOpen ? flow > -LEAST_FLOW : headDrop > LEAST_DROP);
    }

    @Override
    public double longestStep() {
        return Math.min(untilMoved(), settlingTime());
    }

    private double untilMoved() {
        double rise = tank.surface() == 0 ? 0 : tank.outflow() / tank.surface();
        double toBand = rise > 0 ? closingLevel - band - tank.pressure() : tank.pressure() - closingLevel;
        boolean leaving = rise > 0 ? opening == 0 : opening == 1;
        return rise == 0 || leaving ? Double.POSITIVE_INFINITY : (Math.max(toBand, 0) + STRIDE * band) / Math.abs(rise);
    }

    /** The flow falls at most in proportion to the opening. In a longer step the level would overshoot, and hunt. */
    private double settlingTime() {
        double flow = site.link().flow();
        return opening < 1 && flow > LEAST_FLOW && tank.surface() > 0
                ? tank.surface() * band * opening / flow
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double result(String id) {
        return opening < SHUT ? 0 : 100 * opening;
    }
}
