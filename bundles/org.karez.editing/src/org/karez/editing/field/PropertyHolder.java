package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Node;

/** The object that really holds a property which is shown as that of a node. */
enum PropertyHolder {
    ITSELF,
    /** The demand categories that are in use. */
    DEMANDS,
    SOURCE;

    List<? extends EObject> all(EObject shown) {
        return switch (this) {
            case ITSELF -> List.of(shown);
            case DEMANDS -> Demands.inUse((Junction) shown);
            case SOURCE -> Stream.ofNullable(((Node) shown).getSource()).toList();
        };
    }

    /** The first object that holds the property; null if there is none yet. */
    EObject find(EObject shown) {
        return this == ITSELF ? shown : all(shown).stream().findFirst().orElse(null);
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
