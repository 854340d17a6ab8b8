package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.TimeOptions;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.WritingSystems;

/** The date on which a run starts, written year first. It may be blank. */
final class StartDateField extends Field {
    StartDateField() {
        super(Literals.TIME_OPTIONS__START_DATE, Style.TEXT);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return ((TimeOptions) object).getStartDate();
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        String date = text.isEmpty()
                ? null
                : RunCalendar.date(WritingSystems.latin(text))
                        .orElseThrow(() -> refusal(FieldFault.BAD_START_DATE, text))
                        .toString();
        return () -> ((TimeOptions) object).setStartDate(date);
    }
}
