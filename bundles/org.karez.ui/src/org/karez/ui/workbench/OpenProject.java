package org.karez.ui.workbench;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Network;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/**
 * A model that is open in the workbench, with its selection, its undo history and its latest results.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface OpenProject {
    /** The name on its tab. */
    String name();

    /** The file that it was read from or last saved to; empty for a new project. */
    Optional<Path> file();

    /** Whether it has changes that have not been saved. */
    boolean isDirty();

    /** The model, with values in its own units. Read it on the UI thread, and change it only within {@link #edit}. */
    Network network();

    /**
     * Changes the model as one step that the user can undo. If the changes throw an exception, they are rolled back and
     * the exception is passed on. An edit made within another is part of that one.
     *
     * @param label follows "Undo" in the Edit menu
     * @param changes any code that calls the model's setters or changes its lists
     */
    void edit(String label, Runnable changes);

    /**
     * The selected objects, in the order in which they were selected: nodes, links, labels, patterns, curves, controls,
     * rules or groups of options. The set is unmodifiable, and does not follow later changes of the selection.
     */
    Set<EObject> selection();

    /** The selected objects of one type, such as {@code Pipe.class}. */
    <T> List<T> selected(Class<T> type);

    /** Replaces the selection. Objects that are not in this model, or cannot be selected, are left out. */
    void select(Collection<? extends EObject> objects);

    /** Replaces the selection, and moves the map if that is needed to show it. */
    void reveal(Collection<? extends EObject> objects);

    /**
     * Starts a simulation in the background, in place of any that is running. A model with errors is not run, and the
     * Problems view says why. Listeners hear of the end.
     */
    void run();

    /** Stops the simulation that is running, if any. Earlier results are kept. */
    void cancelRun();

    /** Whether a simulation is running. */
    boolean isRunning();

    /**
     * The results of the latest run; empty if there has been none. They are asked about the elements of {@link
     * #network}, and are in the units that the model had when it ran. Do not use them after the next run has ended.
     */
    Optional<RunRecord> results();

    /** Whether there are results, and no edit since their run could have changed them. */
    boolean hasCurrentResults();

    /**
     * The results at the time that the map and the tables show, or the statistic that they show instead. Do not keep
     * it: its values are overwritten when the clock moves.
     */
    Optional<Moment> moment();

    /** Chooses the time that {@link #moment} is of. */
    ResultClock clock();
}
