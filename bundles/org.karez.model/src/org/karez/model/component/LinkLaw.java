package org.karez.model.component;

/** Takes the place of a valve's own law. Controls and rules can still close the valve. */
public interface LinkLaw extends Equipment {
    /** The loss of head at a flow of either sign, and its gradient. The loss must not fall as the flow rises. */
    Tangent headLoss(double flow);

    /**
     * Asked when check valves are. A small dead band keeps it from switching to and fro.
     *
     * @param headDrop from the link's first node to its second
     */
    default boolean isOpen(boolean wasOpen, double flow, double headDrop) {
        return true;
    }
}
