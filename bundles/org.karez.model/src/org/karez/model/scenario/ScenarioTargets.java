package org.karez.model.scenario;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.ScenarioChange;

/** The parts of one model that a scenario can change, each by a key such as {@code links:P1} or {@code times}. */
final class ScenarioTargets {
    static final String NETWORK = "network";

    final Map<String, EObject> byKey = new LinkedHashMap<>();

    ScenarioTargets(Network network) {
        byKey.put(NETWORK, network);
        for (EReference part : Literals.NETWORK.getEAllContainments()) {
            if (holdsOwners(part)) {
                Networks.objectsIn(network, part).forEach(owner -> byKey.putIfAbsent(keyOf(owner), owner));
            }
        }
    }

    /** Whether a property contains elements or groups of options, which have keys of their own. */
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
        return element instanceof Node
                ? "nodes:" + id
                : element instanceof Link ? "links:" + id : keyOf(element.eClass(), id);
    }

    static String keyOf(EClass kind, String id) {
        return Networks.familyOf(kind).getName() + ":" + id;
    }

    /** The ID in an element's key. */
    static String idOf(String key) {
        return key.substring(key.indexOf(':') + 1);
    }

    /** The keys of all objects that some changes alter, add, remove or refer to. */
    static Set<String> mentionedIn(List<ScenarioChange> changes) {
        Set<String> keys = new HashSet<>();
        for (ScenarioChange change : changes) {
            keys.add(change.getOwner());
            change.getTokens().stream()
                    .filter(token -> token.startsWith("@"))
                    .forEach(token -> keys.add(token.substring(1)));
        }
        return keys;
    }
}
