package org.karez.simulation.variables;

import org.karez.extension.Extensions;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.ProblemSink;

/** Warns of each variable that a plug-in derives without a run, and that fails for some element and so is blank. */
@Internal
public final class DerivedVariableCheck implements ModelCheck {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        if (Extensions.of("org.karez.simulation.variables", "variable").isEmpty()) {
            return;
        }
        Readings readings = new Readings(network, null);
        for (ElementVariable variable : VariableCatalogue.installed()) {
            if (variable.isComputed() && !variable.isResult()) {
                try {
                    ElementKinds.elementsOf(network).stream()
                            .filter(variable::appliesTo)
                            .forEach(element -> variable.definition().formula.value(readings, element));
                } catch (ProblemException e) {
                    problems.accept(e.problem().asWarning());
                }
            }
        }
    }
}
