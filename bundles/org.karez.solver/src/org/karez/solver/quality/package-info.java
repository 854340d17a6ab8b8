/**
 * Carries a chemical, the age of water or a trace through the network, as parcels that move with the flow (the
 * Lagrangian time-driven method).
 *
 * Concentrations are as the user reads them: per litre, in hours or in percent. A mass here is a concentration times
 * cubic feet.
 */
package org.karez.solver.quality;
