package org.karez.editing.history;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.SharedData;
import org.karez.simulation.variables.VariableCatalogue;

/** The properties that an edit, an undo or a redo changed, and the objects that it changed them in. */
public record Changes(Set<EStructuralFeature> features, Set<EObject> objects) {
    public static final Changes NONE = new Changes(Set.of(), Set.of());

    private static final Set<EStructuralFeature> FOR_SHOW = Set.of(
            Literals.NETWORK__TITLE,
            Literals.NETWORK__SETTINGS,
            Literals.NETWORK__BASE_LAYERS,
            Literals.NETWORK__SCENARIOS,
            Literals.NETWORK__STANDING,
            Literals.NETWORK__OBSERVATIONS,
            Literals.NETWORK__SELECTION_SETS,
            Literals.TIME_OPTIONS__START_DATE,
            Literals.PIPE__ISOLATION_VALVES,
            Literals.JUNCTION__HYDRANT,
            Literals.ELEMENT__ID,
            Literals.ELEMENT__DESCRIPTION,
            Literals.ELEMENT__PROVENANCE,
            Literals.NETWORK__BUILD_RECORD,
            Literals.NODE__TAG,
            Literals.NODE__POSITION,
            Literals.LINK__TAG,
            Literals.LINK__VERTICES,
            Literals.DEMAND__CATEGORY);
    private static final Set<EClass> KINDS_FOR_SHOW = Set.of(
            Literals.NETWORK_MAP,
            Literals.MAP_LABEL,
            Literals.BASE_LAYER,
            Literals.BUILD_RECORD,
            Literals.SELECTION_SET,
            Literals.ISOLATION_VALVE,
            Literals.SETTING,
            Literals.SCENARIO,
            Literals.SCENARIO_CHANGE,
            Literals.OBSERVATIONS,
            Literals.OBSERVED_SERIES,
            Literals.ORIGIN);

    static Changes of(List<Notification> notifications) {
        Changes changes = new Changes(new HashSet<>(), new HashSet<>());
        for (Notification each : notifications) {
            changes.features.add((EStructuralFeature) each.getFeature());
            changes.objects.add((EObject) each.getNotifier());
        }
        return changes;
    }

    public boolean touch(EStructuralFeature... any) {
        return Stream.of(any).anyMatch(features::contains);
    }

    /** Whether elements, controls or labels were added or removed. */
    public boolean areStructural() {
        return touch(
                Literals.NETWORK__NODES,
                Literals.NETWORK__LINKS,
                Literals.NETWORK__PATTERNS,
                Literals.NETWORK__CURVES,
                Literals.NETWORK__CONTROLS,
                Literals.NETWORK__RULES,
                Literals.NETWORK_MAP__LABELS);
    }

    /** Whether attributes were defined, changed or removed. */
    public boolean redefineAttributes() {
        return features.stream().anyMatch(each -> isOfAttributes(each) && !each.equals(Literals.ELEMENT__ATTRIBUTES));
    }

    private static boolean isOfAttributes(EStructuralFeature feature) {
        return feature.equals(Literals.ELEMENT__ATTRIBUTES)
                || feature.equals(Literals.NETWORK__ATTRIBUTE_DEFINITIONS)
                || feature.getEContainingClass().equals(Literals.ATTRIBUTE_DEFINITION);
    }

    /** Whether the {@link InputDigest} of any scenario may have changed. */
    public boolean affectStudies() {
        boolean ofOtherScenarios =
                touch(Literals.SCENARIO__CHANGES, Literals.SCENARIO_CHANGE__TOKENS) && !touch(Literals.ELEMENT__ID);
        return ofOtherScenarios || features.stream().anyMatch(InputDigest::covers);
    }

    boolean affectResults() {
        return features.stream()
                .anyMatch(each -> isOfAttributes(each)
                        ? VariableCatalogue.hasResultsOfPlugins()
                        : !FOR_SHOW.contains(each)
                                && !SharedData.isOfDocuments(each)
                                && !KINDS_FOR_SHOW.contains(each.getEContainingClass()));
    }
}
