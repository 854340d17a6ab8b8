package org.karez.ui.workbench;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.viewers.ISelectionProvider;

/**
 * The projects that are open in the workbench. A view gets it from {@code getSite().getService(ProjectService.class)},
 * and a handler from its workbench window in the same way. It is also an OSGi service while the workbench runs.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface ProjectService {
    /** The open projects, in the order in which they were opened. */
    List<OpenProject> projects();

    /** The project that the views and commands apply to; empty if none is open. */
    Optional<OpenProject> activeProject();

    /** Makes an open project the active one, and brings its map to the front. */
    void showMap(OpenProject project);

    /**
     * The active project's selection, as a structured selection of model objects. A view that gives this to its site
     * publishes the same selection as Karez's own views do.
     */
    ISelectionProvider selectionProvider();

    /** The listener hears of all open projects, until it is removed. Adding it twice has no further effect. */
    void addListener(ProjectListener listener);

    /** A view calls this when it is disposed of. */
    void removeListener(ProjectListener listener);
}
