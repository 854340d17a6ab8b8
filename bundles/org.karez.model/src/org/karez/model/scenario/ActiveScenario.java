package org.karez.model.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;

/**
 * The active scenario's name, with copies of the base and the parent scenario. These are immutable, so copies of a
 * model can share them. Renames are applied to them only when they are next read, as that means copying both.
 */
final class ActiveScenario {
    /** The maximum number of pending renames, as every look-up of an ID has to go back through them. */
    private static final int MOST_WAITING = 1000;

    private record Models(Network base, Network parent, ScenarioTargets ofBase, ScenarioTargets ofParent) {
        Models(Network base, Network parent) {
            this(base, parent, new ScenarioTargets(base), new ScenarioTargets(parent));
        }
    }

    final String name;
    private final Models original;

    /** The pending renames in order. Each maps the old keys of some elements to their new ones. */
    private final List<Map<String, String>> renames;

    private Models renamed;

    ActiveScenario(String name, Network base, Network parent) {
        this(name, new Models(base, parent), List.of());
    }

    private ActiveScenario(String name, Models original, List<Map<String, String>> renames) {
        this.name = name;
        this.original = original;
        this.renames = renames;
        renamed = renames.isEmpty() ? original : null;
    }

    ActiveScenario named(String otherName) {
        return new ActiveScenario(otherName, models(), List.of());
    }

    synchronized ActiveScenario withKeys(Map<String, String> newKeys) {
        if (renamed != null || renames.size() == MOST_WAITING) {
            return new ActiveScenario(name, models(), List.of(newKeys));
        }
        return new ActiveScenario(
                name,
                original,
                Stream.concat(renames.stream(), Stream.of(newKeys)).toList());
    }

    Network base() {
        return models().base;
    }

    Network parent() {
        return models().parent;
    }

    /** The parent scenario's object with a key, or null. */
    EObject inParent(String key) {
        return models().ofParent.byKey.get(key);
    }

    boolean baseHas(String key) {
        return original.ofBase.byKey.containsKey(originalKey(key));
    }

    /** The key that an element had before the pending renames; null for a key that a rename has freed. */
    private String originalKey(String key) {
        String earlier = key;
        for (Map<String, String> newKeys : renames.reversed()) {
            String later = earlier;
            earlier = newKeys.keySet().stream()
                    .filter(old -> newKeys.get(old).equals(later))
                    .findFirst()
                    .orElse(newKeys.containsKey(later) ? null : later);
        }
        return earlier;
    }

    private synchronized Models models() {
        if (renamed == null) {
            renamed = new Models(withRenames(original.base), withRenames(original.parent));
        }
        return renamed;
    }

    private Network withRenames(Network model) {
        Network copy = Networks.copy(model);
        Map<String, EObject> byKey = new ScenarioTargets(copy).byKey;
        for (Map<String, String> newKeys : renames) {
            Map<String, EObject> moved = new HashMap<>();
            newKeys.forEach((old, now) -> {
                if (byKey.remove(old) instanceof Element element) {
                    element.setId(ScenarioTargets.idOf(now));
                    moved.put(now, element);
                }
            });
            byKey.putAll(moved);
        }
        return copy;
    }
}
