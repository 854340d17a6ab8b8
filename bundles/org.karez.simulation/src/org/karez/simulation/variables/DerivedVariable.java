package org.karez.simulation.variables;

import org.karez.model.Element;

/**
 * A number that follows from other variables. A plug-in declares it at the extension point {@code
 * org.karez.simulation.variables}. One object serves all models and threads, so it must keep no state.
 */
public interface DerivedVariable {
    /** In the model's units, or NaN for none. It is asked only about the kinds of element that it is declared for. */
    double value(Readings readings, Element element);
}
