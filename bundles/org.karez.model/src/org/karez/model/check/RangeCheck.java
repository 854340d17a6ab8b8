package org.karez.model.check;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.property.Property;

/** Every number is within the range that the metamodel gives it. */
public final class RangeCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        network.eAllContents().forEachRemaining(object -> inspect(object, problems));
    }

    static void inspect(EObject object, Consumer<Problem> problems) {
        for (Property property : Property.allOf(object.eClass())) {
            double value = property.valueIn(object);
            if (!property.range().admits(value)) {
                problems.accept(property.refuse(object, value));
            }
        }
    }
}
