package org.karez.model.scenario;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.SelectionSet;
import org.karez.model.customer.CustomerList;

/**
 * Digests of what a study can depend on. They cover no IDs, descriptions, drawing or settings, and no unset property,
 * so they survive renames, changes of style and later versions of the metamodel.
 */
public final class InputDigest {
    private static final Set<EStructuralFeature> IGNORED = Set.of(
            Literals.NETWORK__TITLE,
            Literals.NETWORK__MAP,
            Literals.NETWORK__REPORT,
            Literals.ELEMENT__ID,
            Literals.ELEMENT__DESCRIPTION,
            Literals.ELEMENT__PROVENANCE,
            Literals.SIMPLE_CONTROL__DESCRIPTION,
            Literals.NODE__POSITION,
            Literals.LINK__VERTICES);
    private static final Set<EClass> IGNORED_KINDS = Set.of(
            Literals.NETWORK_MAP,
            Literals.MAP_LABEL,
            Literals.BASE_LAYER,
            Literals.BUILD_RECORD,
            Literals.REPORT_OPTIONS,
            Literals.REPORT_FIELD,
            Literals.SETTING,
            Literals.SELECTION_SET,
            Literals.ATTRIBUTE_DEFINITION,
            Literals.SCENARIO,
            Literals.SCENARIO_CHANGE,
            Literals.ORIGIN);

    private final MessageDigest digest;
    private final ByteBuffer pending = ByteBuffer.allocate(1 << 13);
    private final Map<EObject, Integer> places = new HashMap<>();
    private final Map<EClass, List<EStructuralFeature>> covered = new HashMap<>();

    private InputDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Whether a property is part of {@link #ofModel}. */
    public static boolean covers(EStructuralFeature feature) {
        return !IGNORED.contains(feature)
                && !IGNORED_KINDS.contains(feature.getEContainingClass())
                && !SharedData.has(feature)
                && !SharedData.isOfDocuments(feature);
    }

    /** The digest of a model's present values. It takes time in proportion to the model. */
    public static String ofModel(Network network) {
        InputDigest input = new InputDigest();
        for (EObject part : network.eContents()) {
            if (part instanceof Element) {
                input.places.put(part, input.places.size());
            }
        }
        input.addObject(network);
        return input.finish();
    }

    /** The digest of one scenario's values. The name is null for the base. */
    public static String ofScenario(Network network, String name) {
        return ofModel(Objects.equals(name, Scenarios.active(network)) ? network : Scenarios.resolve(network, name));
    }

    /** The digest of the names, the parents and the values of all scenarios, given the digest of each. */
    public static String ofAllScenarios(Network network, UnaryOperator<String> ofScenario) {
        InputDigest input = new InputDigest();
        for (String name : Scenarios.names(network)) {
            input.addText(name);
            input.addText(name == null ? null : Scenarios.named(network, name).getParent());
            input.addText(ofScenario.apply(name));
        }
        return input.finish();
    }

    /** The digest of where a model's nodes and links are drawn. */
    public static String ofDrawing(Network network) {
        InputDigest input = new InputDigest();
        network.getNodes().forEach(node -> input.addText(String.valueOf(node.getPosition())));
        network.getLinks().forEach(link -> input.addText(link.getVertices().toString()));
        return input.finish();
    }

    /**
     * The digest of what a study's queries can name: selection sets, by their members' keys when it ran, and outputs.
     */
    public static String ofSets(Network network, SavedResult result) {
        InputDigest input = new InputDigest();
        UnaryOperator<String> formerKey = SavedReferences.formerKeys(result);
        for (SelectionSet set : network.getSelectionSets()) {
            input.addText(set.getName());
            input.addText(set.getQuery());
            input.addText(String.valueOf(set.eGet(Literals.SELECTION_SET__ZONE)));
            input.add(set.getMembers().size());
            set.getMembers().forEach(key -> input.addText(formerKey.apply(key)));
        }
        if (result.eContainer() instanceof SavedView study) {
            input.addOutputsUsedBy(study, network);
        }
        return input.finish();
    }

    /**
     * Whether a result holds for a scenario.
     *
     * @param ofScenario gives the digest of a scenario by its name, or null while that is not known
     */
    public static boolean upholds(
            Network network, String scenario, SavedResult result, UnaryOperator<String> ofScenario) {
        return Scenarios.names(network).contains(scenario)
                && result.getModelDigest().equals(ofScenario.apply(scenario))
                && (result.getSetsDigest() == null || result.getSetsDigest().equals(ofSets(network, result)))
                && (result.getScenariosDigest() == null
                        || result.getScenariosDigest().equals(ofAllScenarios(network, ofScenario)));
    }

    /** Gives the digest of each scenario of a model that no longer changes, and works each out only once. */
    public static UnaryOperator<String> cached(Network network) {
        Map<Optional<String>, String> known = new ConcurrentHashMap<>();
        return name -> known.computeIfAbsent(Optional.ofNullable(name), absent -> ofScenario(network, name));
    }

    private void addOutputsUsedBy(SavedView study, Network network) {
        for (SavedView other : network.getSavedViews()) {
            if (!other.equals(study)
                    && other.getResult() != null
                    && Objects.equals(other.getScenarioName(), study.getScenarioName())) {
                other.getResult().getOutputs().stream()
                        .filter(output -> SavedReferences.mentions(study, output.getVariableId(), network))
                        .forEach(output -> add(output.getValues().hashCode()));
            }
        }
    }

    private void addObject(EObject object) {
        add(object.eClass().getName().hashCode());
        for (EStructuralFeature feature : covered.computeIfAbsent(object.eClass(), InputDigest::coveredOf)) {
            if (object.eIsSet(feature)) {
                List<?> values = feature.isMany()
                        ? (List<?>) object.eGet(feature)
                        : Collections.singletonList(object.eGet(feature));
                add(feature.getName().hashCode());
                add(values.size());
                values.forEach(value -> addValue(feature, value));
            }
        }
        add(0);
    }

    private static List<EStructuralFeature> coveredOf(EClass kind) {
        return kind.getEAllStructuralFeatures().stream()
                .filter(InputDigest::covers)
                .toList();
    }

    private void addValue(EStructuralFeature feature, Object value) {
        switch (value) {
            case EObject part when ((EReference) feature).isContainment() -> addObject(part);
            case EObject element -> add(places.getOrDefault(element, -1));
            case Double number -> add(Double.doubleToLongBits(number));
            case CustomerList customers -> add(customers.digest());
            case null -> addText(null);
            default -> addText(value.toString());
        }
    }

    private void addText(String text) {
        add(text == null ? -1 : text.length());
        for (int i = 0; text != null && i < text.length(); i++) {
            add(text.charAt(i));
        }
    }

    private void add(long value) {
        if (!pending.hasRemaining()) {
            digest.update(pending.flip());
            pending.clear();
        }
        pending.putLong(value);
    }

    private String finish() {
        digest.update(pending.flip());
        return HexFormat.of().formatHex(digest.digest());
    }
}
