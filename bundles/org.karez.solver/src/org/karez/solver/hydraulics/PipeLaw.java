package org.karez.solver.hydraulics;

import org.karez.solver.network.Pipes;

/** Friction and minor losses in all pipes. Immutable. */
interface PipeLaw {
    static PipeLaw of(Pipes pipes, double leastGradient) {
        return switch (pipes.formula()) {
            case HAZEN_WILLIAMS -> new PowerLawPipes(pipes, 1.852, leastGradient);
            case CHEZY_MANNING -> new PowerLawPipes(pipes, 2, leastGradient);
            case DARCY_WEISBACH -> new DarcyWeisbachPipes(pipes);
        };
    }

    void linearise(State state, LinkCoefficients coefficients);
}
