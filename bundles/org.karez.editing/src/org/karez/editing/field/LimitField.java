package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Network;
import org.karez.model.ServiceLimit;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.variables.Variables;

/** One of the project's service limits. A blank brings back its default. */
final class LimitField extends Field {
    private final ServiceLimit limit;

    LimitField(ServiceLimit limit) {
        super("limit." + limit.name(), Style.NUMBER);
        this.limit = limit;
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return limit == ServiceLimit.MAXIMUM_HEAD_LOSS
                ? Variables.HEAD_LOSS.unit(draft.network(), null)
                : UnitLabels.of(limit.quantity(), draft.network(), null);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return limit.in(draft.network());
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        Network network = draft.network();
        double number = text.isEmpty() ? limit.defaultIn(Units.of(network)) : TypedNumbers.parse(label(), text);
        if (!(number > 0)) {
            throw refusal(FieldFault.POSITIVE, text);
        }
        double minimum = ServiceLimit.MINIMUM_PRESSURE.in(network);
        double maximum = ServiceLimit.MAXIMUM_PRESSURE.in(network);
        if (limit == ServiceLimit.MINIMUM_PRESSURE && number >= maximum) {
            throw refusal(FieldFault.LIMITS_CROSS, Numbers.plain(number), maximum);
        }
        if (limit == ServiceLimit.MAXIMUM_PRESSURE && number <= minimum) {
            throw refusal(FieldFault.LIMITS_CROSS, Numbers.plain(number), minimum);
        }
        return () -> limit.set(network, text.isEmpty() ? Double.NaN : number);
    }
}
