package org.karez.model.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ScenarioChange;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.property.Property;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;

/**
 * One difference between two models, for people to read.
 *
 * @param what such as "Link P1: diameter"
 * @param before empty, like the two after it, unless one value has changed
 */
public record ChangeDescription(String what, String before, String after, String unit) {
    public static List<ChangeDescription> between(Network first, Network second) {
        Map<List<String>, ScenarioChange> backwards = new HashMap<>();
        Differences.between(second, first).forEach(change -> backwards.put(keyOf(change), change));
        ScenarioTargets targets = new ScenarioTargets(second);
        return Differences.between(first, second).stream()
                .map(change -> of(change, backwards.get(keyOf(change)), targets.byKey.get(change.getOwner()), second))
                .toList();
    }

    private static List<String> keyOf(ScenarioChange change) {
        return Arrays.asList(change.getOwner(), change.getProperty());
    }

    private static ChangeDescription of(ScenarioChange change, ScenarioChange undoing, EObject owner, Network network) {
        if (change.getProperty() == null
                || undoing == null
                || change.getTokens().size() > 1
                || undoing.getTokens().size() > 1) {
            return new ChangeDescription(Differences.describe(change), "", "", "");
        }
        String what = Differences.nameOf(change);
        String[] path = change.getProperty().split("\\.", -1);
        EObject holder = path.length > 1 && owner.eClass().getEStructuralFeature(path[0]) instanceof EReference part
                ? Networks.objectsIn(owner, part).getFirst()
                : owner;
        if (holder.eClass().getEStructuralFeature(path[path.length - 1]) instanceof EAttribute attribute) {
            String unit = Property.allOf(holder.eClass()).stream()
                    .filter(property -> property.attribute().equals(attribute))
                    .map(property -> UnitLabels.of(property.quantity(), network, holder))
                    .findFirst()
                    .orElse("");
            return new ChangeDescription(what, valueOf(undoing, attribute), valueOf(change, attribute), unit);
        }
        return new ChangeDescription(what, valueOf(undoing, null), valueOf(change, null), "");
    }

    /** A change to a property's default has no token. The attribute is null for a reference or a user attribute. */
    private static String valueOf(ScenarioChange change, EAttribute attribute) {
        if (attribute == null
                || attribute.isMany()
                || (attribute.isUnsettable() && change.getTokens().isEmpty())) {
            return change.getTokens().isEmpty()
                    ? ""
                    : Differences.textOf(change.getTokens().getFirst());
        }
        Object value = change.getTokens().isEmpty()
                ? attribute.getDefaultValue()
                : EcoreUtil.createFromString(
                        attribute.getEAttributeType(),
                        change.getTokens().getFirst().substring(1));
        return switch (value) {
            case null -> "";
            case Double number -> Numbers.plain(number);
            case Enumerator choice -> Names.of(choice);
            case Boolean answer -> AttributeTexts.label(answer);
            default -> Differences.textOf("=" + EcoreUtil.convertToString(attribute.getEAttributeType(), value));
        };
    }
}
