package org.karez.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;

/**
 * The {@link InputDigest}s of a draft's scenarios, as far as they are known. Working one out reads the whole model, so
 * an edit only forgets them, and they are learnt again from a snapshot. Undo and redo return to those known before.
 */
public final class ScenarioDigests {
    private final Network network;

    /** By {@link History.State#edit}. States that differ in nothing that a study reads share one map. */
    private final Map<Long, Map<EObject, String>> byEdit = new HashMap<>();

    private Map<EObject, String> present;

    ScenarioDigests(History history) {
        network = history.itself().network();
        present = new HashMap<>(neededFor(history.itself()));
        byEdit.put(history.state().edit(), present);
        history.listen(changes -> present = byEdit.computeIfAbsent(
                history.state().edit(), absent -> changes.affectStudies() ? new HashMap<>() : present));
    }

    /** The digests that a model's saved studies are judged by, under the scenarios' keys. Any thread may call it. */
    public static Map<EObject, String> neededFor(ModelSnapshot snapshot) {
        return neededFor(snapshot, snapshot.network().getSavedViews());
    }

    /** The digests that some studies of a model are judged by, whether or not it has saved them yet. */
    public static Map<EObject, String> neededFor(ModelSnapshot snapshot, List<SavedView> studies) {
        Network model = snapshot.network();
        Map<EObject, String> digests = new HashMap<>();
        for (String name : Scenarios.names(model)) {
            if (studies.stream()
                    .anyMatch(view -> view.getResult() != null
                            && (Objects.equals(name, Scenarios.active(model))
                                    || Objects.equals(name, view.getScenarioName())
                                    || view.getResult().getScenariosDigest() != null))) {
                digests.put(snapshot.keyOf(name), InputDigest.ofScenario(model, name));
            }
        }
        return digests;
    }

    /** Returns whether any of them was not known yet. */
    boolean learn(History.State state, Map<EObject, String> digests) {
        Map<EObject, String> known = byEdit.computeIfAbsent(state.edit(), absent -> new HashMap<>());
        boolean news = !known.keySet().containsAll(digests.keySet());
        known.putAll(digests);
        return news;
    }

    /** Null while it is not known. */
    String of(String scenario) {
        return present.get(scenario == null ? network : Scenarios.named(network, scenario));
    }
}
