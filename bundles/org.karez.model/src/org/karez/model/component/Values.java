package org.karez.model.component;

/** The properties of one component, by their IDs. Each is what the user gave, or else its default. */
public interface Values {
    /** False for an optional one that is blank. */
    boolean has(String id);

    /** NaN if it is blank. */
    double number(String id);

    /** The ID of the choice. */
    String choice(String id);
}
