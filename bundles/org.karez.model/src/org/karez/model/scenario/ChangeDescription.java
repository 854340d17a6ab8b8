package org.karez.model.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Rule;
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
 * @param before empty, like the two after it, where there is no value to show
 */
public record ChangeDescription(String what, String before, String after, String unit) {
    private static final int USUAL_DIGITS = 5;
    private static final int ALL_DIGITS = 15;
    /**
     * The function describes an element that is added or removed, and an item of a list, such as a control or a
     * component.
     */
    public static List<ChangeDescription> between(Network first, Network second, Function<EObject, String> describer) {
        Map<List<String>, ScenarioChange> backwards = new HashMap<>();
        Differences.between(second, first).forEach(change -> backwards.put(keyOf(change), change));
        Map<String, EObject> before = new ScenarioTargets(first).byKey;
        Map<String, EObject> after = new ScenarioTargets(second).byKey;
        List<ChangeDescription> all = new ArrayList<>();
        for (ScenarioChange change : Differences.between(first, second)) {
            EObject old = before.get(change.getOwner());
            EObject owner = after.get(change.getOwner());
            if (change.getProperty() == null) {
                all.add(new ChangeDescription(
                        Differences.describe(change),
                        old == null ? "" : describer.apply(old),
                        owner == null ? "" : describer.apply(owner),
                        ""));
            } else if (owner instanceof Rule) {
                ChangeDescription whole =
                        new ChangeDescription(Names.of(owner), describer.apply(old), describer.apply(owner), "");
                if (!all.contains(whole)) {
                    all.add(whole);
                }
            } else if (owner.eClass().getEStructuralFeature(change.getProperty()) instanceof EReference list
                    && list.isContainment()) {
                all.addAll(ofItems(
                        change,
                        Networks.objectsIn(old, list).stream().map(describer).toList(),
                        Networks.objectsIn(owner, list).stream().map(describer).toList()));
            } else {
                all.add(of(change, backwards.get(keyOf(change)), owner, second));
            }
        }
        return all;
    }

    /** Pairs the items that only the old list has with those that only the new one has, in their order. */
    private static List<ChangeDescription> ofItems(ScenarioChange change, List<String> before, List<String> after) {
        List<String> added = new ArrayList<>(after);
        List<String> removed =
                before.stream().filter(item -> !added.remove(item)).toList();
        return added.isEmpty() && removed.isEmpty()
                ? List.of(new ChangeDescription(Differences.describe(change), "", "", ""))
                : IntStream.range(0, Math.max(added.size(), removed.size()))
                        .mapToObj(i -> new ChangeDescription(
                                Differences.nameOf(change),
                                i < removed.size() ? removed.get(i) : "",
                                i < added.size() ? added.get(i) : "",
                                ""))
                        .toList();
    }

    /** Such as "Link P1: diameter: 200 \u2192 300 mm". */
    public String inOneLine() {
        UnaryOperator<String> shown = value -> value.isEmpty() ? "\u2013" : value;
        return before.isEmpty() && after.isEmpty()
                ? what
                : (what + ": " + shown.apply(before) + " \u2192 " + shown.apply(after) + " " + unit).strip();
    }

    private static List<String> keyOf(ScenarioChange change) {
        return Arrays.asList(change.getOwner(), change.getProperty());
    }

    private static ChangeDescription of(ScenarioChange change, ScenarioChange undoing, EObject owner, Network network) {
        if (undoing == null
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
            // All digits are shown only if the usual number would hide the change.
            int digits = valueOf(undoing, attribute, USUAL_DIGITS).equals(valueOf(change, attribute, USUAL_DIGITS))
                    ? ALL_DIGITS
                    : USUAL_DIGITS;
            return new ChangeDescription(
                    what, valueOf(undoing, attribute, digits), valueOf(change, attribute, digits), unit);
        }
        return new ChangeDescription(what, valueOf(undoing, null, ALL_DIGITS), valueOf(change, null, ALL_DIGITS), "");
    }

    /** A change to a property's default has no token. The attribute is null for a reference or a user attribute. */
    private static String valueOf(ScenarioChange change, EAttribute attribute, int digits) {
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
            case Double number -> Numbers.plain(Numbers.rounded(number, digits));
            case Enumerator choice -> Names.of(choice);
            case Boolean answer -> AttributeTexts.label(answer);
            default -> Differences.textOf("=" + EcoreUtil.convertToString(attribute.getEAttributeType(), value));
        };
    }
}
