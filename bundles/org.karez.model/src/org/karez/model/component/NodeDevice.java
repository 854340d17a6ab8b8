package org.karez.model.component;

/** Draws water at a junction, besides the junction's own demand. */
public interface NodeDevice extends Equipment {
    /**
     * The outflow at any pressure, and its gradient. The outflow must be continuous, and not fall as pressure rises.
     */
    Tangent outflow(double pressure);

    /**
     * Called when the network has balanced. It may change its law and return true, to have the network balanced again.
     * To avoid endless cycling, it should not change back before the next {@link #begin}.
     */
    default boolean switches(double pressure) {
        return false;
    }
}
