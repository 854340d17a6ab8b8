package org.karez.model.check;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** Finds what still refers to an element that a program has taken out of its model, or has never put in. */
public final class DanglingReferences {
    private DanglingReferences() {}

    public static List<Problem> in(Network network) {
        List<Problem> problems = new ArrayList<>();
        network.eAllContents().forEachRemaining(user -> {
            for (EReference reference : user.eClass().getEAllReferences()) {
                for (EObject used :
                        reference.isContainment() ? List.<EObject>of() : Networks.objectsIn(user, reference)) {
                    if (!network.equals(used.eContainer())) {
                        problems.add(ModelFault.NOT_IN_MODEL
                                .error(Names.of(user), Names.of(used))
                                .about(user, reference));
                    }
                }
            }
        });
        return problems;
    }
}
