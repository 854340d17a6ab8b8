package org.karez.model.scenario;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;

/** The parts of a project that are the same in all its scenarios. */
public final class SharedData {
    /** The user's lists and documents. A copy of any scenario has them all. */
    public static final List<EReference> PARTS = List.of(
            Literals.NETWORK__SETTINGS,
            Literals.NETWORK__ATTRIBUTE_DEFINITIONS,
            Literals.NETWORK__SELECTION_SETS,
            Literals.NETWORK__SAVED_VIEWS,
            Literals.NETWORK__BASE_LAYERS,
            Literals.NETWORK__REPORT_PLAN,
            Literals.NETWORK__BUILD_RECORD,
            Literals.NETWORK__ORIGIN);

    private static final Set<EClass> DOCUMENT_KINDS = Set.of(
            Literals.SAVED_VIEW,
            Literals.SAVED_ARGUMENT,
            Literals.SAVED_RESULT,
            Literals.STUDY_OUTPUT,
            Literals.REPORT_PLAN,
            Literals.REPORT_SECTION);

    private SharedData() {}

    /** Whether a property of a network is one that no scenario changes. */
    static boolean has(EStructuralFeature feature) {
        return feature.equals(Literals.NETWORK__SCENARIOS)
                || feature.equals(Literals.NETWORK__STANDING)
                || PARTS.contains(feature);
    }

    /** Whether a property belongs to the saved views or to the plan of the project's report. */
    public static boolean isOfDocuments(EStructuralFeature feature) {
        return DOCUMENT_KINDS.contains(feature.getEContainingClass()) || DOCUMENT_KINDS.contains(feature.getEType());
    }

    /** Replaces one part of a model with a copy of another model's. */
    public static void copy(EReference part, Network from, Network to) {
        List<EObject> copies = List.copyOf(EcoreUtil.copyAll(Networks.objectsIn(from, part)));
        if (part.isMany()) {
            Networks.refill(Networks.listOf(to, part), copies);
        } else {
            to.eSet(part, copies.isEmpty() ? null : copies.getFirst());
        }
    }
}
