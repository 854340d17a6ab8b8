package org.karez.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;

/** The elements of a model by ID, kept up to date through edits. */
public final class ElementIndex {
    private final Network network;
    private final Map<EClass, Integer> counts = new HashMap<>();
    private final Map<EReference, Map<String, List<Element>>> families = new HashMap<>();
    private final Map<EClass, Map<String, List<Element>>> byKind = new ConcurrentHashMap<>();

    public ElementIndex(Network network) {
        this.network = network;
        for (EReference family : Literals.NETWORK.getEAllContainments()) {
            if (Literals.ELEMENT.isSuperTypeOf(family.getEReferenceType())) {
                families.put(family, new HashMap<>());
                Networks.only(Element.class, (List<?>) network.eGet(family)).forEach(this::add);
            }
        }
    }

    /** The element with an ID in the family of a kind, such as all nodes for a tank. Null if there is none. */
    public Element find(EClass kind, String id) {
        List<Element> found = familyOf(kind).get(id);
        return found == null ? null : found.getFirst();
    }

    /** How many there are of a kind that has no subkinds. */
    public int count(EClass kind) {
        return counts.getOrDefault(kind, 0);
    }

    /** At most {@code most} IDs of a kind that begin with a text, ignoring case. */
    public List<String> startingWith(EClass kind, String start, int most) {
        return ((List<?>) network.eGet(Networks.familyOf(kind)))
                .stream()
                        .filter(kind::isInstance)
                        .map(element -> ((Element) element).getId())
                        .filter(id -> id != null && id.regionMatches(true, 0, start, 0, start.length()))
                        .limit(most)
                        .toList();
    }

    void follow(Notification change) {
        if (Literals.ELEMENT__ID.equals(change.getFeature())) {
            Element element = (Element) change.getNotifier();
            if (remove(element, change.getOldStringValue())) {
                add(element);
            }
        } else if (families.containsKey(change.getFeature()) && change.getEventType() != Notification.MOVE) {
            elementsIn(change.getOldValue()).forEach(element -> remove(element, element.getId()));
            elementsIn(change.getNewValue()).forEach(this::add);
        }
    }

    private static List<Element> elementsIn(Object value) {
        return value instanceof Element one
                ? List.of(one)
                : value instanceof List<?> many ? Networks.only(Element.class, many) : List.of();
    }

    private Map<String, List<Element>> familyOf(EClass kind) {
        return byKind.computeIfAbsent(kind, absent -> families.get(Networks.familyOf(kind)));
    }

    /** A broken model may have several elements with one ID. */
    private void add(Element element) {
        counts.merge(element.eClass(), 1, Integer::sum);
        familyOf(element.eClass())
                .computeIfAbsent(element.getId(), id -> new ArrayList<>(1))
                .add(element);
    }

    private boolean remove(Element element, String id) {
        Map<String, List<Element>> family = familyOf(element.eClass());
        List<Element> found = family.get(id);
        boolean removed = found != null && found.remove(element);
        counts.merge(element.eClass(), removed ? -1 : 0, Integer::sum);
        if (removed && found.isEmpty()) {
            family.remove(id);
        }
        return removed;
    }
}
