package org.karez.solver.quality;

import java.util.function.DoubleBinaryOperator;

/**
 * A bulk reaction that a plug-in component supplies, for one run.
 *
 * @param place a tank's node, or a pipe
 * @param rate per second, from the concentration and the velocity
 */
public record CustomReactionLaw(boolean inTank, int place, DoubleBinaryOperator rate) {}
