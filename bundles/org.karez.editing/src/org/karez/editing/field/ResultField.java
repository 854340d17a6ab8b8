package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.model.Element;
import org.karez.model.Pipe;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Variable;

/** A computed value, at the time that is on show. */
public final class ResultField extends Field {
    private final Variable variable;

    ResultField(Variable variable) {
        super("result." + variable.name(), Style.RESULT);
        this.variable = variable;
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
        Units units = draft.results().map(RunResults::units).orElseGet(() -> Units.of(draft.network()));
        String length = UnitLabels.of(Quantity.LENGTH, units);
        String quality = UnitLabels.of(Quantity.QUALITY, draft.network(), object);
        return switch (variable) {
            case DEMAND, FLOW -> UnitLabels.of(Quantity.FLOW, units);
            case HEAD -> length;
            case PRESSURE -> UnitLabels.of(Quantity.PRESSURE, units);
            case VELOCITY -> UnitLabels.of(Quantity.VELOCITY, units);
            case HEAD_LOSS -> object == null || object instanceof Pipe ? length + "/k" + length : length;
            case QUALITY, LINK_QUALITY -> quality;
            case REACTION_RATE -> quality.isEmpty() ? "" : TEXTS.get("unit.perDay", quality);
            case STATUS, SETTING, FRICTION_FACTOR -> "";
        };
    }

    @Override
    public Object value(Draft draft, EObject object) {
        RunResults results = draft.results().orElse(null);
        float value = results == null ? Float.NaN : results.value((Element) object, variable);
        if (Float.isNaN(value)) {
            return null;
        }
        return isNumeric() ? (Object) (double) value : TEXTS.get("status." + LinkStatus.at((int) value));
    }

    @Override
    public String text(Draft draft, EObject object) {
        if (!(value(draft, object) instanceof Double number)) {
            return super.text(draft, object);
        }
        return Numbers.fixed(number, draft.decimals(variable)).replaceFirst("^-(?=[0.]+$)", "");
    }
}
