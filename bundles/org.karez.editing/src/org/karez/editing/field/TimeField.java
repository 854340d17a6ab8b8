package org.karez.editing.field;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TimeText;
import org.karez.io.text.TypedNumbers;
import org.karez.model.text.Numbers;

/** A time in seconds, shown as hours and minutes. */
final class TimeField extends Field {
    private final EAttribute attribute;

    TimeField(EAttribute attribute) {
        super(attribute, Style.TEXT);
        this.attribute = attribute;
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return TEXTS.get("unit.time");
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return Numbers.shortClock((Long) object.eGet(attribute));
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        if (text.isEmpty()) {
            return () -> object.eUnset(attribute);
        }
        String[] words = (text + " ").split("\\s+", 2);
        double hours = TimeText.parse(words[0], words[1].strip(), word -> TypedNumbers.parse(label(), word))
                .hours();
        if (!(hours * 3600 <= Integer.MAX_VALUE)) {
            throw refusal(FieldFault.NOT_A_TIME, text);
        }
        return () -> object.eSet(attribute, Math.round(3600 * hours));
    }
}
