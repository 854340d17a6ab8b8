package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.ProjectSetting;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;

/** A size that new elements get. A blank is for the one that suits the project's units. */
final class DefaultField extends Field {
    private final ProjectSetting setting;
    private final Quantity quantity;

    DefaultField(ProjectSetting setting, Quantity quantity) {
        super(setting.name(), Style.NUMBER);
        this.setting = setting;
        this.quantity = quantity;
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return UnitLabels.of(quantity, draft.network(), null);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return draft.newElements().value(setting);
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        double number = text.isEmpty() ? Double.NaN : TypedNumbers.parse(label(), text);
        if (number <= 0 && setting != ProjectSetting.NEW_ELEVATION) {
            throw refusal(FieldFault.POSITIVE, text);
        }
        return () -> setting.set(draft.network(), text.isEmpty() ? "" : Numbers.plain(number));
    }
}
