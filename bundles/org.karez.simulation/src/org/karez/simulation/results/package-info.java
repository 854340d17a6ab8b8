/** Results as columns of floats, one set for each reporting time. */
package org.karez.simulation.results;
