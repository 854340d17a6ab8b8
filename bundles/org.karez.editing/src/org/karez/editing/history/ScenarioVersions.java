package org.karez.editing.history;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Scenario;
import org.karez.model.ScenarioChange;
import org.karez.model.scenario.Scenarios;

/** Works out whose results an edit has outdated. A scenario is named by its object, and the base by the network. */
final class ScenarioVersions {
    private final Network network;
    private long latest;

    ScenarioVersions(Network network) {
        this.network = network;
    }

    static EObject keyOf(Network network, String scenario) {
        return scenario == null ? network : Scenarios.named(network, scenario);
    }

    private EObject active() {
        return keyOf(network, Scenarios.active(network));
    }

    History.State initial() {
        return state(0, Map.of(), name -> true);
    }

    /** After a change of the active scenario, which changes nothing that is saved. */
    History.State switched(History.State before) {
        return state(before.edit(), before.versions(), name -> false);
    }

    History.State edited(History.State before, Changes changes) {
        boolean affected = changes.affectResults();
        // A change of units, or a reload, rewrites the other scenarios as well.
        boolean all = affected
                && (!active().equals(before.scenario())
                        || changes.touch(Literals.NETWORK__SCENARIOS, Literals.SCENARIO__CHANGES));
        Set<EObject> sources = new HashSet<>(affected ? Set.of(active()) : Set.of());
        if (!changes.touch(Literals.ELEMENT__ID, Literals.SCENARIO__NAME) && !changes.redefineAttributes()) {
            changes.objects().stream()
                    .map(object -> object instanceof ScenarioChange ? object.eContainer() : object)
                    .filter(Scenario.class::isInstance)
                    .forEach(sources::add);
        }
        return state(
                ++latest,
                before.versions(),
                name -> all
                        || sources.contains(network)
                        || !Collections.disjoint(sources, Scenarios.lineage(network, name)));
    }

    private History.State state(long edit, Map<EObject, Long> before, Predicate<String> outdated) {
        Map<EObject, Long> versions = new HashMap<>();
        for (String name : Scenarios.names(network)) {
            EObject key = keyOf(network, name);
            versions.put(key, before.containsKey(key) && !outdated.test(name) ? before.get(key) : ++latest);
        }
        return new History.State(edit, active(), Map.copyOf(versions));
    }
}
