package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.simulation.variables.ElementVariable;

/** The name of an element's pressure zone or metered district. */
final class ZoneField extends Field {
    private final ElementVariable variable;

    ZoneField(ElementVariable variable) {
        super("zone." + variable.id(), variable.label(), Style.RESULT);
        this.variable = variable;
    }

    /** A change of the zones gives the catalogue a new variable of the same ID. */
    @Override
    public Object value(Draft draft, EObject object) {
        return draft.catalogue().zones().stream()
                .filter(variable::equals)
                .findFirst()
                .map(current -> draft.readings().cell(current, (Element) object))
                .orElse(null);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ZoneField field && variable.equals(field.variable);
    }

    @Override
    public int hashCode() {
        return variable.hashCode();
    }
}
