package org.karez.editing.edit;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ScenarioChange;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.SharedData;

/** Replaces a model's content with another's, for slow edits that are worked out on a copy. */
public final class ModelReplacement {
    private ModelReplacement() {}

    /** Moves the other model's content into the draft. The draft keeps its own option objects, with the new values. */
    public static void apply(Draft draft, String label, Network other) {
        draft.edit(label, () -> adopt(other, draft.network()));
    }

    /**
     * Prepares to take over an edited copy, which is the slow part, and returns what completes it. If only values of
     * nodes and links differ, just those change, so that results and the selection stay with their elements.
     */
    public static Runnable preparing(Draft draft, String label, Network copy) {
        Network network = draft.network();
        boolean sameParts = copy.getNodes().size() == network.getNodes().size()
                && copy.getLinks().size() == network.getLinks().size()
                && Stream.concat(SharedData.PARTS.stream(), Stream.of(Literals.NETWORK__SCENARIOS))
                        .allMatch(part ->
                                EcoreUtil.equals(Networks.objectsIn(network, part), Networks.objectsIn(copy, part)));
        List<ScenarioChange> changes = sameParts ? Differences.between(network, copy) : List.of();
        if (sameParts
                && changes.stream()
                        .allMatch(change -> change.getProperty() != null
                                && change.getOwner().matches("(?s)(nodes|links):.*"))) {
            return () -> draft.edit(label, () -> Differences.apply(changes, network));
        }
        draft.history().prepare(copy);
        return () -> apply(draft, label, copy);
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
