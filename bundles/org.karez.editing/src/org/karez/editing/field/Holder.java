package org.karez.editing.field;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Node;

/** The object that really holds a property which is shown as that of a node. */
enum Holder {
    ITSELF,
    FIRST_DEMAND,
    SOURCE;

    /** Null if there is none yet. */
    EObject find(EObject shown) {
        return switch (this) {
            case ITSELF -> shown;
            case FIRST_DEMAND -> {
                List<Demand> demands = ((Junction) shown).getDemands();
                yield demands.isEmpty() ? null : demands.getFirst();
            }
            case SOURCE -> ((Node) shown).getSource();
        };
    }

    EObject make(EObject shown) {
        if (find(shown) == null && this == SOURCE) {
            ((Node) shown).setSource(KarezFactory.eINSTANCE.createSource());
        } else if (find(shown) == null) {
            ((Junction) shown).getDemands().add(KarezFactory.eINSTANCE.createDemand());
        }
        return find(shown);
    }
}
