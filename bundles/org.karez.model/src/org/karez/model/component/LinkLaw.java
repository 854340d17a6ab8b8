package org.karez.model.component;

/** Replaces a valve's built-in head loss law. Controls and rules can still close the valve. */
public interface LinkLaw extends Equipment {
    /** The head loss at a flow of either sign, and its gradient. The loss must not fall as the flow rises. */
    Tangent headLoss(double flow);

    /**
     * Whether the link is open. It is called whenever check valves are checked. Use a small dead band to avoid cycling.
     *
     * @param headDrop from the link's first node to its second
     */
    default boolean isOpen(boolean wasOpen, double flow, double headDrop) {
        return true;
    }
}
