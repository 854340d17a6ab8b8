package org.karez.ui.desk;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** A view that lists some of the active project's elements, which Group Edit then offers to change. */
public interface FilteredTable {
    /** Empty while it has no filter, and so lists all elements of their kind. */
    Optional<List<EObject>> filteredRows();
}
