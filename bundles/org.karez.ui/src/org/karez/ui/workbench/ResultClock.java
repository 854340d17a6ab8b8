package org.karez.ui.workbench;

import java.util.Optional;
import org.karez.model.Statistic;

/**
 * The reporting time whose results the map, the tables and the graphs of a project show. Its methods do nothing unless
 * the project has results of more than one time.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface ResultClock {
    /** The time shown, in seconds from the start of the run; empty with no results, or while a statistic is shown. */
    Optional<Long> time();

    /** Shows the reporting time nearest to a time, given in seconds from the start of the run. */
    void showNear(long seconds);

    /** Stops any animation, and moves by a number of reporting times: back if it is negative. It stops at the ends. */
    void step(int periods);

    /** Shows a statistic of the whole run or, for {@code NONE}, the last time that was shown. */
    void show(Statistic statistic);

    /** Whether the results are being animated. */
    boolean isPlaying();

    /** Animates the results forwards, starting again after the last time. */
    void play();

    /** Stops the animation. */
    void stop();
}
