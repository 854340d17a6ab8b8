package org.karez.model.component;

import java.util.function.Consumer;

/**
 * The code of a component. Each run makes an object for each element that has it, and uses that on one thread. If a
 * method throws, or gives NaN, the run stops and names the component.
 */
public interface Behaviour {
    /**
     * Reports what is wrong with a combination of values that are each in range. It is called on a separate instance.
     */
    default void check(Values values, Consumer<String> errors) {}

    /** The value of one of its declared results, at the time that was last solved. */
    default double result(String id) {
        throw new IllegalArgumentException("It declares the result \"" + id + "\", but does not give it");
    }
}
