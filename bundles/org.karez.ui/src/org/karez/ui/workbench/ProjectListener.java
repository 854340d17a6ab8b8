package org.karez.ui.workbench;

import java.util.Optional;

/**
 * Hears what happens to the open projects. Override the methods that are of interest, and keep them quick: the window
 * is not repainted until they return. If one throws an exception, the user is told and the other listeners still hear.
 */
public interface ProjectListener {
    /** A project has been opened or created. It becomes the active one next. */
    default void projectOpened(OpenProject project) {}

    /** A project has been closed. Drop all references to it, its model and its results. */
    default void projectClosed(OpenProject project) {}

    /** Another project is now the active one or, if the argument is empty, none is. */
    default void activeProjectChanged(Optional<OpenProject> project) {}

    /** The model has changed. This is called once after each edit, undo and redo. */
    default void modelChanged(OpenProject project) {}

    /** Other objects are selected. */
    default void selectionChanged(OpenProject project) {}

    /** A simulation has started, or has ended or been cancelled: see {@link OpenProject#isRunning}. */
    default void runStateChanged(OpenProject project) {}

    /** There are new results, or the clock shows another time or statistic. */
    default void resultsChanged(OpenProject project) {}
}
