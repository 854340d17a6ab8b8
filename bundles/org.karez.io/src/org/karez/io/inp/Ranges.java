package org.karez.io.inp;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.model.Element;
import org.karez.model.property.Property;

/** Lines that give one value to every element from one ID to another, as EPANET 1 allowed. */
final class Ranges {
    private Ranges() {}

    /** The two IDs are the words at {@code first} and after it; the value follows them. */
    static void set(
            Row row,
            int first,
            ElementsById<?> catalogue,
            Class<? extends Element> kind,
            EAttribute attribute,
            int code) {
        row.claimMany();
        List<? extends Element> elements = catalogue.range(row.word(first), row.word(first + 1)).stream()
                .filter(kind::isInstance)
                .toList();
        if (elements.isEmpty()) {
            row.number(first + 2);
            return;
        }
        row.read(first + 2, elements.get(0), attribute, code);
        double value = (Double) elements.get(0).eGet(attribute);
        // A value that is out of range is reported once, and is not copied to the other elements.
        if (Property.of(attribute).range().admits(value)) {
            elements.forEach(element -> element.eSet(attribute, value));
        }
    }
}
