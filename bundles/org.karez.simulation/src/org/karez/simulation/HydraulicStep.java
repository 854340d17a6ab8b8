package org.karez.simulation;

import org.karez.model.extension.Internal;
import org.karez.simulation.results.Period;

/**
 * One hydraulic solution with its duration: the input to all minima, maxima and means. These are taken from the start
 * of reporting to the end of the run, over every solution that holds at some moment of that span, and a mean weighs
 * each by how long it holds.
 *
 * @param values NaN for the head and the pressure of a node that is cut off. Their time is never before the span
 * @param seconds how long it holds within the span; zero for the solution at its very end
 * @param flows the flow balance of the whole system; null where only the results of nodes and links are known
 */
@Internal
public record HydraulicStep(Period values, long seconds, Outcome.FlowBalance flows) {}
