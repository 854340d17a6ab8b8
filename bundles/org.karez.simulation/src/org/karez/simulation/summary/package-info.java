/** The key figures of a run. */
package org.karez.simulation.summary;
