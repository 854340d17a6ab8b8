package org.karez.model.scenario;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.KarezPackage;
import org.karez.model.Networks;
import org.karez.model.SimpleControl;

/**
 * A property's value as a list of texts. {@code =text} is a plain value, {@code @key} refers to an element, and an
 * object that is contained is its class after an opening brace, each of its properties after a dot with its own tokens,
 * and a closing brace. A property that is not set has none.
 */
final class ValueTokens {
    private final List<String> tokens;
    private final ScenarioTargets targets;
    private int next;

    /** Whether the last value read refers to a missing element. */
    private boolean stranded;

    ValueTokens(List<String> tokens, ScenarioTargets targets) {
        this.tokens = tokens;
        this.targets = targets;
    }

    static List<String> of(EObject object, EStructuralFeature feature) {
        List<String> tokens = new ArrayList<>();
        write(object, feature, tokens);
        return tokens;
    }

    private static void write(EObject object, EStructuralFeature feature, List<String> tokens) {
        if (!object.eIsSet(feature) || object.eGet(feature) == null) {
            return;
        }
        for (Object value : feature.isMany() ? (List<?>) object.eGet(feature) : List.of(object.eGet(feature))) {
            if (feature instanceof EAttribute attribute) {
                tokens.add("=" + EcoreUtil.convertToString(attribute.getEAttributeType(), value));
            } else if (((EReference) feature).isContainment()) {
                write((EObject) value, tokens);
            } else {
                tokens.add("@" + ScenarioTargets.keyOf((EObject) value));
            }
        }
    }

    static void write(EObject object, List<String> tokens) {
        tokens.add("{" + object.eClass().getName());
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature)) {
                tokens.add("." + feature.getName());
                write(object, feature, tokens);
            }
        }
        tokens.add("}");
    }

    static EObject create(String opening) {
        return eINSTANCE.create((EClass) KarezPackage.eINSTANCE.getEClassifier(opening.substring(1)));
    }

    /** Reads an object's properties, from its opening brace to its closing one. */
    void fill(EObject object) {
        next++;
        while (tokens.get(next).startsWith(".")) {
            assign(
                    object,
                    object.eClass().getEStructuralFeature(tokens.get(next++).substring(1)));
        }
        next++;
    }

    /** A control, or a rule's clause, about an element that is not there is left out. */
    void assign(EObject object, EStructuralFeature feature) {
        if (feature.isTransient()) {
            // No scenario has such a change, and reading one could deserialise any Java object.
            return;
        }
        List<Object> values = new ArrayList<>();
        while (next < tokens.size() && "=@{".indexOf(tokens.get(next).charAt(0)) >= 0) {
            read(feature).ifPresent(values::add);
        }
        if (feature.isMany()) {
            Networks.listOf(object, feature).clear();
            Networks.listOf(object, feature).addAllUnique(values);
        } else if (values.isEmpty()) {
            object.eUnset(feature);
        } else {
            object.eSet(feature, values.getFirst());
        }
    }

    boolean isStranded() {
        return stranded;
    }

    private Optional<Object> read(EStructuralFeature feature) {
        String token = tokens.get(next);
        if (token.startsWith("{")) {
            EObject part = create(token);
            stranded &= !(part instanceof SimpleControl);
            fill(part);
            return part instanceof SimpleControl && stranded ? Optional.empty() : Optional.of(part);
        }
        next++;
        if (token.startsWith("@")) {
            EObject element = targets.byKey.get(token.substring(1));
            stranded |= !feature.getEType().isInstance(element);
            return Optional.<Object>ofNullable(element).filter(feature.getEType()::isInstance);
        }
        return Optional.of(EcoreUtil.createFromString(((EAttribute) feature).getEAttributeType(), token.substring(1)));
    }
}
