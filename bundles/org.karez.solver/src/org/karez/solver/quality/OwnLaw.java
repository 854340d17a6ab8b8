package org.karez.solver.quality;

import java.util.function.DoubleBinaryOperator;

/**
 * A bulk reaction that comes from outside the solver, for one run.
 *
 * @param place a tank's node, or a pipe
 * @param rate per second, from the concentration and the velocity
 */
public record OwnLaw(boolean inTank, int place, DoubleBinaryOperator rate) {}
