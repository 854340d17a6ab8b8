/**
 * Heads and flows by the gradient algorithm of Todini and Pilati, stepped through time.
 *
 * EPANET stops at a loose tolerance, so its answer depends on its iterations. This package iterates in the same way,
 * with the same initial flows, order of status checks and time steps. {@code docs/algorithms.md} has the equations.
 */
package org.karez.solver.hydraulics;
