package org.karez.io.inp;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;

/** How a file already has an object, where the format leaves a choice. */
interface ExistingLayout {
    ExistingLayout PLAIN = facet -> List.of();

    /** How many words each line has that gives a facet of the object or, for null, defines it. */
    List<Integer> widths(EStructuralFeature facet);

    /** Whether the facet has a line of its own, which then stays even if it only says what is the default. */
    default boolean has(EStructuralFeature facet) {
        return !widths(facet).isEmpty();
    }
}
