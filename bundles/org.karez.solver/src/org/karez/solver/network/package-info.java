/**
 * A network compiled for the solver. Everything here but {@link org.karez.solver.network.HydraulicSnapshot} is
 * immutable and may be shared by any number of runs; nobody writes to its arrays.
 *
 * Units are feet, cubic feet and seconds, as in EPANET, whose tolerances and limits are stated in them.
 */
package org.karez.solver.network;
