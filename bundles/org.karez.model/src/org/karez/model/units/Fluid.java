package org.karez.model.units;

import org.karez.model.Network;

/** Viscosity and diffusivity are typed relative to a standard or, if tiny, in length units squared per second. */
public final class Fluid {
    /** The kinematic viscosity of water at 20 degrees Celsius, in square feet per second. */
    public static final double VISCOSITY = 1.1e-5;

    /** The diffusivity of chlorine in water at 20 degrees Celsius, in square feet per second. */
    public static final double DIFFUSIVITY = 1.3e-8;

    private Fluid() {}

    public static double relativeViscosity(Network network) {
        return relative(network, network.getHydraulics().getViscosity(), 1e-3, VISCOSITY);
    }

    public static double relativeDiffusivity(Network network) {
        return relative(network, network.getQuality().getDiffusivity(), 1e-4, DIFFUSIVITY);
    }

    private static double relative(Network network, double typed, double largestAbsolute, double standard) {
        double length = Units.of(network).scale(Quantity.LENGTH);
        return typed > largestAbsolute ? typed : typed / (length * length) / standard;
    }
}
