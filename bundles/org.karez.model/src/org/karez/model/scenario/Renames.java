package org.karez.model.scenario;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Scenario;
import org.karez.model.ScenarioChange;
import org.karez.model.SelectionSet;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/**
 * Updates scenarios, selection sets and saved views when elements are renamed. An element has the same ID in all
 * scenarios.
 */
public final class Renames {
    private static final ThreadLocal<Boolean> SUSPENDED = ThreadLocal.withInitial(() -> false);

    /**
     * The old IDs by which the scenarios still know some elements. While two elements share an ID, as half-way through
     * a swap, a scenario could not tell them apart, so the update is deferred until the IDs are unique again.
     */
    private static final class Waiting extends AdapterImpl {
        final Map<Element, String> knownIds = new LinkedHashMap<>();
    }

    private Renames() {}

    /** Runs work without updating the scenarios, because it restores them itself, as an undo does. */
    public static void withoutFollowing(Runnable work) {
        boolean before = SUSPENDED.get();
        SUSPENDED.set(true);
        try {
            work.run();
        } finally {
            SUSPENDED.set(before);
        }
    }

    /**
     * Updates the scenarios after an element's ID has changed. If one forbids that, it restores the old ID and throws.
     */
    static void follow(Network network, Element element, String oldId) {
        if (SUSPENDED.get()) {
            return;
        }
        Waiting waiting = Networks.only(Waiting.class, network.eAdapters()).stream()
                .findFirst()
                .orElseGet(Waiting::new);
        Map<Element, String> known = new LinkedHashMap<>(waiting.knownIds);
        if (oldId != null) {
            known.putIfAbsent(element, oldId);
        }
        known.entrySet()
                .removeIf(each -> each.getValue().equals(each.getKey().getId())
                        || !network.equals(each.getKey().eContainer()));
        Map<String, String> newKeys = new HashMap<>();
        known.forEach((renamed, id) -> newKeys.put(ScenarioTargets.keyOf(renamed, id), ScenarioTargets.keyOf(renamed)));
        boolean settled = known.keySet().stream().noneMatch(renamed -> isAmbiguous(network, renamed));
        if (settled && !newKeys.isEmpty()) {
            Optional<Problem> clash = clash(network, newKeys);
            if (clash.isPresent()) {
                restore(element, oldId);
                throw new ProblemException(clash.get().about(element, Literals.ELEMENT__ID));
            }
            rewrite(network, withLeftoversAside(network, newKeys));
        }
        network.eAdapters().remove(waiting);
        if (!settled) {
            waiting.knownIds.clear();
            waiting.knownIds.putAll(known);
            network.eAdapters().add(waiting);
        }
    }

    /** Why another scenario keeps an element from taking an ID that is free in the active one, if it does. */
    public static Optional<Problem> check(Network network, Element element, String id) {
        return element.getId() == null || id.equals(element.getId())
                ? Optional.empty()
                : clash(network, Map.of(ScenarioTargets.keyOf(element), ScenarioTargets.keyOf(element, id)));
    }

    /** Whether a scenario or a selection set uses an ID, so that it must not be generated for a new element. */
    public static BiPredicate<EClass, String> reservedIds(Network network) {
        Set<String> mentioned = new HashSet<>();
        network.getScenarios()
                .forEach(scenario -> mentioned.addAll(ScenarioTargets.mentionedIn(scenario.getChanges())));
        network.getSelectionSets().forEach(set -> mentioned.addAll(set.getMembers()));
        ActiveScenario activeScenario = (ActiveScenario) network.getStanding();
        return (kind, id) -> {
            if (mentioned.isEmpty() && activeScenario == null) {
                return false;
            }
            String key = ScenarioTargets.keyOf(kind, id);
            return mentioned.contains(key) || (activeScenario != null && activeScenario.baseHas(key));
        };
    }

    private static boolean isAmbiguous(Network network, Element element) {
        return element.getId() == null
                || Networks.listOf(network, element.eContainingFeature()).stream()
                        .anyMatch(other -> element.getId().equals(((Element) other).getId()) && !element.equals(other));
    }

    private static void restore(Element element, String id) {
        boolean delivering = element.eDeliver();
        element.eSetDeliver(false);
        withoutFollowing(() -> element.setId(id));
        element.eSetDeliver(delivering);
    }

    /** Two elements may come to share an ID only if no scenario has both. */
    private static Optional<Problem> clash(Network network, Map<String, String> newKeys) {
        for (Map.Entry<String, String> rename : newKeys.entrySet()) {
            for (String name : newKeys.containsKey(rename.getValue()) ? List.<String>of() : Scenarios.names(network)) {
                if (has(network, name, rename.getValue(), false) && has(network, name, rename.getKey(), true)) {
                    return Optional.of(ScenarioFault.ID_TAKEN_IN_SCENARIO.error(
                            Names.shortened(ScenarioTargets.idOf(rename.getValue())), Scenarios.label(name)));
                }
            }
        }
        return Optional.empty();
    }

    /** Whether a scenario has the element of a key, given whether the active one has. */
    private static boolean has(Network network, String name, String key, boolean activeHas) {
        if (Objects.equals(name, Scenarios.active(network))) {
            return activeHas;
        }
        if (name == null) {
            return ((ActiveScenario) network.getStanding()).baseHas(key);
        }
        Scenario scenario = Scenarios.named(network, name);
        return scenario.getChanges().stream()
                .filter(change ->
                        change.getProperty() == null && change.getOwner().equals(key))
                .map(change -> !change.getTokens().isEmpty())
                .findFirst()
                .orElseGet(() -> has(network, scenario.getParent(), key, activeHas));
    }

    /**
     * Adds renames that move aside scenario changes of deleted elements, so they do not apply to a new holder of the
     * ID.
     */
    private static Map<String, String> withLeftoversAside(Network network, Map<String, String> newKeys) {
        Map<String, String> all = new HashMap<>(newKeys);
        for (String key : newKeys.values()) {
            if (!newKeys.containsKey(key)
                    && Scenarios.names(network).stream().noneMatch(name -> has(network, name, key, false))) {
                // No ID that a file or a form can give has a semicolon.
                all.put(key, key + ";");
            }
        }
        return all;
    }

    private static void rewrite(Network network, Map<String, String> newKeys) {
        for (Scenario scenario : network.getScenarios()) {
            scenario.getChanges().forEach(change -> rewrite(change, newKeys));
        }
        SavedReferences.follow(network, newKeys);
        for (SelectionSet set : network.getSelectionSets()) {
            for (int i = 0; i < set.getMembers().size(); i++) {
                String key = newKeys.get(set.getMembers().get(i));
                if (key != null) {
                    set.getMembers().set(i, key);
                }
            }
        }
        if (network.getStanding() instanceof ActiveScenario activeScenario) {
            network.setStanding(activeScenario.withKeys(newKeys));
        }
    }

    static void rewrite(ScenarioChange change, Map<String, String> newKeys) {
        List<String> tokens = change.getTokens();
        for (int i = 0; i < tokens.size(); i++) {
            String key =
                    tokens.get(i).startsWith("@") ? newKeys.get(tokens.get(i).substring(1)) : null;
            if (key != null) {
                tokens.set(i, "@" + key);
            }
        }
        String owner = newKeys.get(change.getOwner());
        if (owner != null) {
            change.setOwner(owner);
            if (change.getProperty() == null && tokens.contains(".id")) {
                tokens.set(tokens.indexOf(".id") + 1, "=" + ScenarioTargets.idOf(owner));
            }
        }
    }
}
