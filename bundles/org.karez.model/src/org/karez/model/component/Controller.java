package org.karez.model.component;

/** Sets the statuses and settings of links. */
public interface Controller extends Equipment {
    /**
     * Called once at each time, when that has been solved. If it changes a link, the time is solved once more. See
     * {@link #searches} for a controller that needs more solutions than that.
     */
    void control();

    /**
     * Whether it finds its settings by trial. If so, {@link #control} is called after every solution, and the time is
     * solved again until no such controller changes a link. Controls on junction pressures act on the final solution,
     * and not on the trials. Controls and rules only start and stop a pump that it is fitted to.
     */
    default boolean searches() {
        return false;
    }
}
