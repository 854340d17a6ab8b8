package org.karez.model.component;

/** The properties of one component, by their IDs. Each is what the user gave, or else its default. */
public interface Values {
    /** Whether a property has a value. Only an optional one can be blank. */
    boolean has(String id);

    /** A numeric property, or NaN if it is blank. */
    double number(String id);

    /** The ID of the choice. */
    String choice(String id);
}
