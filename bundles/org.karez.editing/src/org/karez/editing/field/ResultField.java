package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.model.Element;
import org.karez.model.text.Numbers;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.Variable;

/** A computed value, at the time that is on show. */
public final class ResultField extends Field {
    private final Variable variable;

    ResultField(Variable variable) {
        super("result." + variable.name(), Measure.of(variable).label(), Style.RESULT);
        this.variable = variable;
    }

    public static ResultField of(Variable variable) {
        return new ResultField(variable);
    }

    public Variable variable() {
        return variable;
    }

    @Override
    public boolean isNumeric() {
        return variable != Variable.STATUS;
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return Measure.of(variable)
                .unit(draft.results().map(RunResults::ranNetwork).orElse(draft.network()), object);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        RunResults results = draft.results().orElse(null);
        float value = results == null ? Float.NaN : results.value((Element) object, variable);
        if (Float.isNaN(value)) {
            return results != null
                            && results.moment()
                                    .filter(now -> now.isCutOff((Element) object))
                                    .isPresent()
                    ? Moment.cutOffLabel()
                    : null;
        }
        return isNumeric()
                ? (Object) (double) value
                : LinkStatus.at((int) value).label();
    }

    @Override
    public String text(Draft draft, EObject object) {
        if (!(value(draft, object) instanceof Double number)) {
            return super.text(draft, object);
        }
        return Numbers.shown(number, draft.decimals(variable));
    }
}
