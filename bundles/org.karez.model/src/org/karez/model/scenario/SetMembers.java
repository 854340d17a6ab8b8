package org.karez.model.scenario;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.SelectionSet;

/** The members of the selection sets that are lists. They are kept by ID, as a scenario may add or remove them. */
public final class SetMembers {
    private SetMembers() {}

    /** The members of a set that exist in the model now, in the model's order. */
    public static List<Element> of(SelectionSet set, Network network) {
        Set<String> keys = new HashSet<>(set.getMembers());
        return ElementKinds.elementsOf(network).stream()
                .filter(element -> keys.contains(ScenarioTargets.keyOf(element)))
                .toList();
    }

    /** Makes a set the list of the nodes and links among some objects. */
    public static void assign(SelectionSet set, Collection<? extends EObject> objects) {
        set.setQuery(null);
        Networks.refill(set.getMembers(), keysOf(objects).toList());
    }

    private static Stream<String> keysOf(Collection<? extends EObject> objects) {
        return objects.stream()
                .filter(each -> each instanceof Node || each instanceof Link)
                .map(ScenarioTargets::keyOf)
                .distinct();
    }

    /** Puts an element into each list that has any of some others, as when it is split from one or merged with them. */
    public static void inherit(Network network, Element heir, Collection<? extends Element> others) {
        Set<String> keys = keysOf(others).collect(Collectors.toSet());
        for (SelectionSet set : network.getSelectionSets()) {
            if (set.getMembers().stream().anyMatch(keys::contains)
                    && !set.getMembers().contains(ScenarioTargets.keyOf(heir))) {
                set.getMembers().add(ScenarioTargets.keyOf(heir));
            }
        }
    }

    /** Removes elements that are being deleted from the sets, unless only the active scenario deletes them. */
    public static void forget(Network network, Collection<? extends EObject> deleted) {
        if (Scenarios.active(network) == null && !network.getSelectionSets().isEmpty()) {
            network.getSelectionSets().forEach(set -> remove(set, deleted));
        }
    }

    public static void remove(SelectionSet set, Collection<? extends EObject> objects) {
        Set<String> keys = keysOf(objects).collect(Collectors.toSet());
        Networks.refill(
                set.getMembers(),
                set.getMembers().stream().filter(key -> !keys.contains(key)).toList());
    }

    /** Adds the nodes and links among some objects to a list. */
    public static void add(SelectionSet set, Collection<? extends EObject> objects) {
        Set<String> present = new HashSet<>(set.getMembers());
        set.getMembers()
                .addAll(keysOf(objects).filter(key -> !present.contains(key)).toList());
    }

    /** Gives the first of some lists that has an element of any copy of the model, or null. */
    public static Function<Element, SelectionSet> holderAmong(List<SelectionSet> sets) {
        Map<String, SelectionSet> holders = new HashMap<>();
        sets.forEach(set -> set.getMembers().forEach(key -> holders.putIfAbsent(key, set)));
        return element -> holders.get(ScenarioTargets.keyOf(element));
    }
}
