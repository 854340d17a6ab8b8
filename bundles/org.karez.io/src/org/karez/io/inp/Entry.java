package org.karez.io.inp;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;

/** The lines, at least one, that give one property (facet) of an object or, if the facet is null, define the object. */
record Entry(Section section, EStructuralFeature facet, List<Line> lines) {
    /** Whether the lines of a facet are comments under the line that defines their element. */
    static boolean standsUnderElement(EStructuralFeature facet) {
        return Literals.ELEMENT__COMPONENTS.equals(facet) || Literals.ELEMENT__ATTRIBUTES.equals(facet);
    }

    /** Whether it is the comment above a pattern or a curve. */
    boolean isNote() {
        return Literals.ELEMENT__DESCRIPTION.equals(facet);
    }
}
