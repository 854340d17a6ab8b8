/** Runs a model: compiles it for the solver, steps hydraulics, energy and quality together, and tells listeners. */
package org.karez.simulation;
