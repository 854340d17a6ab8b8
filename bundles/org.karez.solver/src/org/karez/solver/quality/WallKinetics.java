package org.karez.solver.quality;

import org.karez.solver.math.FixedPower;
import org.karez.solver.network.Pipes;

/**
 * The rate of a reaction at the pipe wall, limited by mass transfer. With a transfer coefficient kf and a wall area of
 * 4 / d per volume: (4 / d) C kw kf / (kf + |kw|) at first order, (4 / d) min(kw, kf C) at order zero.
 */
final class WallKinetics {
    private static final FixedPower TURBULENT = new FixedPower(0.88);
    private static final FixedPower LAMINAR = new FixedPower(0.667);

    private final Pipes pipes;
    private final QualityNetwork.Kinetics kinetics;
    private final double schmidt;
    private final double schmidtRoot;

    /** The rate per concentration: of the whole reaction at first order, of the transfer alone at order zero. */
    private final double[] proportion;

    WallKinetics(Pipes pipes, QualityNetwork.Kinetics kinetics) {
        this.pipes = pipes;
        this.kinetics = kinetics;
        schmidt = pipes.viscosity() / kinetics.diffusivity();
        schmidtRoot = Math.pow(schmidt, 0.333);
        proportion = new double[pipes.count()];
    }

    /** Updates the mass transfer rates of the reacting pipes for new flows. */
    void follow(int[] reacting, float[] flow) {
        for (int pipe : reacting) {
            double wall = kinetics.wallCoefficient()[pipe];
            if (wall != 0) {
                double transfer = transferCoefficient(pipe, Math.abs(flow[pipe]));
                double velocity = kinetics.firstOrderWall()
                        ? wall / (1 + Math.abs(wall) / transfer)
                        : Math.copySign(transfer, wall);
                proportion[pipe] = 4 / pipes.diameter()[pipe] * velocity;
            }
        }
    }

    /** Whether a pipe's rate is simply its {@link #proportion} of the concentration. */
    boolean isProportional(int pipe) {
        return kinetics.firstOrderWall() || kinetics.wallCoefficient()[pipe] == 0;
    }

    double proportion(int pipe) {
        return proportion[pipe];
    }

    double rate(int pipe, double quality) {
        double rate = proportion[pipe] * quality;
        if (isProportional(pipe)) {
            return rate;
        }
        double unhindered =
                4 / pipes.diameter()[pipe] * kinetics.wallCoefficient()[pipe] / QualityNetwork.LITRES_PER_CUBIC_FOOT;
        return Math.abs(rate) < Math.abs(unhindered) ? rate : unhindered;
    }

    /**
     * The mass transfer coefficient, from the Sherwood number: Notter-Sleicher if turbulent, Graetz if laminar, else 2.
     */
    private double transferCoefficient(int pipe, double flow) {
        if (kinetics.diffusivity() == 0) {
            return 1e10;
        }
        double diameter = pipes.diameter()[pipe];
        double reynolds = flow / pipes.area(pipe) * diameter / pipes.viscosity();
        double sherwood = 2;
        if (reynolds >= 2300) {
            sherwood = 0.0149 * TURBULENT.of(reynolds) * schmidtRoot;
        } else if (reynolds >= 1) {
            double graetz = diameter / pipes.length()[pipe] * reynolds * schmidt;
            sherwood = 3.65 + 0.0668 * graetz / (1 + 0.04 * LAMINAR.of(graetz));
        }
        return sherwood * kinetics.diffusivity() / diameter;
    }
}
