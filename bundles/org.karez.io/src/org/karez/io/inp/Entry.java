package org.karez.io.inp;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;

/** The lines, at least one, that give one facet of an object or, if that is null, define it. */
record Entry(Section section, EStructuralFeature facet, List<Line> lines) {
    /** Whether it is the comment above a pattern or a curve. */
    boolean isNote() {
        return Literals.ELEMENT__DESCRIPTION.equals(facet);
    }
}
