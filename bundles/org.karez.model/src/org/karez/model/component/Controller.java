package org.karez.model.component;

/** Sets the statuses and settings of links. */
public interface Controller extends Equipment {
    /** Called once at each time, when that has been solved. If it changes a link, the time is solved once more. */
    void control();
}
