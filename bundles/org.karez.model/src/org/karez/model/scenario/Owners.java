package org.karez.model.scenario;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;

/** The parts of one model that a scenario can change, each by a key such as {@code links:P1} or {@code times}. */
final class Owners {
    static final String NETWORK = "network";

    /** These are the same in all scenarios. */
    static final Set<EStructuralFeature> SHARED = Set.of(
            Literals.NETWORK__SETTINGS,
            Literals.NETWORK__ORIGIN,
            Literals.NETWORK__SCENARIOS,
            Literals.NETWORK__STANDING);

    final Map<String, EObject> byKey = new LinkedHashMap<>();

    Owners(Network network) {
        byKey.put(NETWORK, network);
        for (EReference part : Literals.NETWORK.getEAllContainments()) {
            if (holdsOwners(part)) {
                Networks.objectsIn(network, part).forEach(owner -> byKey.putIfAbsent(keyOf(owner), owner));
            }
        }
    }

    /** Elements and groups of options are owners in their own right. */
    static boolean holdsOwners(EStructuralFeature feature) {
        return feature instanceof EReference part
                && part.getEContainingClass().equals(Literals.NETWORK)
                && (part.isRequired() || Literals.ELEMENT.isSuperTypeOf(part.getEReferenceType()));
    }

    static String keyOf(EObject owner) {
        return owner instanceof Element element
                ? keyOf(element, element.getId())
                : owner instanceof Network
                        ? NETWORK
                        : owner.eContainingFeature().getName();
    }

    static String keyOf(Element element, String id) {
        return (element instanceof Node
                        ? "nodes"
                        : element instanceof Link
                                ? "links"
                                : Networks.familyOf(element.eClass()).getName())
                + ":" + id;
    }
}
