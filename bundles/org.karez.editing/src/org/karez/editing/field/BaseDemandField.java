package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;

/** The sum of a junction's demand categories, which keep their shares when it changes. */
final class BaseDemandField extends Field {
    BaseDemandField() {
        super("baseDemand", Style.NUMBER);
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return UnitLabels.of(Quantity.FLOW, Units.of(draft.network()));
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return Demands.total((Junction) object);
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        double total = text.isEmpty() ? 0 : TypedNumbers.parse(label(), text);
        return () -> Demands.setTotal((Junction) object, total);
    }

    /** Scales each category, which also works where an inflow and an outflow cancel out. */
    @Override
    Runnable scaling(Draft draft, EObject object, double factor) {
        super.scaling(draft, object, factor);
        return () -> Demands.scale((Junction) object, factor);
    }
}
