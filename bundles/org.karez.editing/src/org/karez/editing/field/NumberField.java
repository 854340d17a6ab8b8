package org.karez.editing.field;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.property.Property;
import org.karez.model.units.UnitLabels;

/** A number of the metamodel. A blank unsets it. */
final class NumberField extends Field {
    private final Property property;
    private final EAttribute attribute;

    NumberField(EAttribute attribute) {
        super(attribute, Style.NUMBER);
        this.attribute = attribute;
        property = Property.of(attribute);
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return TEXTS.find(key() + ".unit").orElseGet(() -> UnitLabels.of(property.quantity(), draft.network(), object));
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return attribute.isUnsettable() && !object.eIsSet(attribute) ? null : property.valueIn(object);
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        if (text.isEmpty()) {
            return () -> object.eUnset(attribute);
        }
        double number = TypedNumbers.parse(label(), text);
        if (!property.range().admits(number)) {
            throw refusal(FieldFault.valueOf(property.range().name()), text);
        }
        if (attribute.getEAttributeType().getInstanceClass() == double.class) {
            return () -> object.eSet(attribute, number);
        }
        if (number != (int) number) {
            throw refusal(FieldFault.NOT_WHOLE, text);
        }
        return () -> object.eSet(attribute, (int) number);
    }
}
