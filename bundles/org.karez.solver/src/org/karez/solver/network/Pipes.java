package org.karez.solver.network;

/**
 * The pipes, by link number.
 *
 * @param viscosity kinematic, in square feet per second
 * @param roughness the C factor, the roughness height in feet, or Manning's n
 * @param minorLoss head loss per flow squared
 * @param leakArea square feet of cracks in the whole pipe at no pressure
 * @param leakExpansion growth of that area per foot of pressure head
 */
public record Pipes(
        Formula formula,
        double viscosity,
        double[] length,
        double[] diameter,
        double[] roughness,
        double[] minorLoss,
        boolean[] checkValve,
        boolean[] closed,
        double[] leakArea,
        double[] leakExpansion) {

    /** 0.6 sqrt(2 g). */
    public static final double LEAK_DISCHARGE = 4.8149766;

    /** The law of friction. */
    public enum Formula {
        HAZEN_WILLIAMS,
        DARCY_WEISBACH,
        CHEZY_MANNING
    }

    public int count() {
        return length.length;
    }

    /** The area of the cross-section. */
    public double area(int pipe) {
        return Bore.area(diameter[pipe]);
    }

    /** Friction loss per flow to the formula's power; for Darcy-Weisbach, also per friction factor. */
    public double resistance(int pipe) {
        double d = diameter[pipe];
        double area = area(pipe);
        return switch (formula) {
            case HAZEN_WILLIAMS -> 4.727 * length[pipe] / Math.pow(roughness[pipe], 1.852) / Math.pow(d, 4.871);
            case DARCY_WEISBACH -> length[pipe] / (2 * 32.2 * d * area * area);
            case CHEZY_MANNING -> {
                double perConveyance = roughness[pipe] / (1.49 * area);
                yield length[pipe] * perConveyance * perConveyance / Math.pow(d / 4, 1.333);
            }
        };
    }

    /** The pipe's leakage flow if its whole length were at this pressure head. */
    public double leakage(int pipe, double pressure) {
        return pressure > 0
                ? LEAK_DISCHARGE * (leakArea[pipe] + leakExpansion[pipe] * pressure) * Math.sqrt(pressure)
                : 0;
    }

    Pipes with(double[] newRoughness, boolean[] newCheckValve) {
        return new Pipes(
                formula,
                viscosity,
                length,
                diameter,
                newRoughness,
                minorLoss,
                newCheckValve,
                closed,
                leakArea,
                leakExpansion);
    }
}
