package org.karez.editing.field;

import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.simulation.variables.ElementVariable;

/** A computed variable: a result at the displayed time, a study's output, or a value that a plug-in derives. */
public final class ResultField extends Field {
    private final ElementVariable variable;

    ResultField(ElementVariable variable, String label) {
        super("result." + variable.id(), label, Style.RESULT);
        this.variable = variable;
    }

    public static ResultField of(ElementVariable variable) {
        return new ResultField(variable, variable.label());
    }

    public ElementVariable variable() {
        return variable;
    }

    @Override
    public boolean isNumeric() {
        return variable.type() == ElementVariable.Type.NUMBER;
    }

    @Override
    public boolean needsResults() {
        return variable.isResult();
    }

    @Override
    public boolean isOccasional() {
        return true;
    }

    @Override
    public boolean appliesTo(EObject object) {
        return object.eContainer() instanceof Network network && variable.isRelevantTo((Element) object, network);
    }

    @Override
    public boolean isPresentIn(Draft draft) {
        return variable.origin() == ElementVariable.Origin.STUDY
                ? draft.studyOutputs().contains(variable)
                : !variable.isResult()
                        || draft.results()
                                .filter(results -> results.has(variable))
                                .isPresent();
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return variable.unit(draft.networkOf(variable), object);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        // A study that is run again gives a new variable of the same ID.
        ElementVariable current = variable.origin() != ElementVariable.Origin.STUDY
                ? variable
                : draft.studyOutputs().stream()
                        .filter(variable::equals)
                        .findFirst()
                        .orElse(null);
        return current == null ? null : draft.readings().cell(current, (Element) object);
    }

    @Override
    public String text(Draft draft, EObject object) {
        return value(draft, object) instanceof Double number
                ? Numbers.shown(number, draft.decimals(variable))
                : super.text(draft, object);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ResultField field && variable.equals(field.variable) && label().equals(field.label());
    }

    @Override
    public int hashCode() {
        return variable.hashCode();
    }
}
