/** Turns a valid model into the solver's arrays. This is the one place where typed units become feet and seconds. */
package org.karez.simulation.compile;
