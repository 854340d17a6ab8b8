package org.karez.editing.edit;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.editing.Draft;
import org.karez.model.Network;
import org.karez.model.Networks;

/** Replaces a model's content with another's, for slow edits that are worked out on a copy. */
public final class ModelReplacement {
    private ModelReplacement() {}

    /** Moves the other model's content into the draft. The draft keeps its own option objects, with the new values. */
    public static void apply(Draft draft, String label, Network other) {
        draft.edit(label, () -> adopt(other, draft.network()));
    }

    private static void adopt(EObject from, EObject to) {
        for (EStructuralFeature feature : to.eClass().getEAllStructuralFeatures()) {
            if (feature instanceof EReference part && part.isContainment() && part.isRequired()) {
                adopt((EObject) from.eGet(part), (EObject) to.eGet(part));
            } else {
                assign(from, to, feature);
            }
        }
    }

    /** What the property contains moves over. */
    static void assign(EObject from, EObject to, EStructuralFeature feature) {
        if (feature.isMany()) {
            Networks.listOf(to, feature).clear();
            List<Object> values = List.copyOf(Networks.listOf(from, feature));
            Networks.listOf(from, feature).clear();
            Networks.listOf(to, feature).addAllUnique(values);
        } else if (from.eIsSet(feature)) {
            to.eSet(feature, from.eGet(feature));
        } else {
            to.eUnset(feature);
        }
    }

    /** Moves the objects of one list to the end of another, and returns them. */
    static List<EObject> transfer(EObject from, EObject to, EReference list) {
        List<EObject> objects = List.copyOf(Networks.objectsIn(from, list));
        Networks.listOf(from, list).clear();
        Networks.listOf(to, list).addAllUnique(objects);
        return objects;
    }
}
