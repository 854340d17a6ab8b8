package org.karez.simulation;

import java.util.List;
import org.karez.model.Component;

/** One result of one component at each reporting time, in the model's units. */
public record ComponentResult(Component component, String id, List<Double> values) {}
