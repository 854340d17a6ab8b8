package org.karez.model.component;

import java.util.function.Consumer;

/**
 * The code of a component. Each run makes an object for each element that has it, and uses that on one thread. If a
 * method throws, or gives NaN, the run stops and names the component.
 */
public interface Behaviour {
    /** Says what is wrong with values that are each within their range. It is called on an object of its own. */
    default void check(Values values, Consumer<String> errors) {}

    /** One of the results that it declares, at the time that was last solved. */
    default double result(String id) {
        throw new IllegalArgumentException("It declares the result \"" + id + "\", but does not give it");
    }
}
