package org.karez.simulation.variables;

import org.karez.model.Network;
import org.karez.model.attribute.AttributeFault;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ModelCheck;
import org.karez.model.problem.ProblemSink;

/**
 * Warns of a user attribute that hides a variable of the same name in queries and reports. A file that was edited by
 * hand can have one, and so can a model that is older than the plug-in which declares the variable.
 */
@Internal
public final class AttributeNameCheck implements ModelCheck {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        network.getAttributeDefinitions().stream()
                .filter(attribute -> VariableCatalogue.isReserved(attribute.getName()))
                .forEach(attribute -> problems.accept(AttributeFault.NAME_TAKEN.warning(attribute.getName())));
    }
}
