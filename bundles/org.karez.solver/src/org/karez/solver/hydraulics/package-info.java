/**
 * Heads and flows by the gradient algorithm of Todini and Pilati, stepped through time.
 *
 * EPANET stops at a loose tolerance, so its answer depends on the path to it. This package keeps that path: the start
 * flows, the order of status checks and the cuts of time steps. {@code docs/algorithms.md} has the equations.
 */
package org.karez.solver.hydraulics;
