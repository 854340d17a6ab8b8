/** The few figures that tell how a run went. */
package org.karez.simulation.summary;
