package org.karez.model.scenario;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.model.AttributeValues;
import org.karez.model.Condition;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.ScenarioChange;
import org.karez.model.SimpleControl;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** Finds the changes that turn one model into another, and makes them. Elements are paired by their IDs. */
public final class Differences {
    private static final Texts TEXTS = new Texts(Differences.class);

    /** The prefix of a user attribute's name in a change. A scenario changes each attribute separately. */
    private static final String ATTRIBUTE = "attribute:";

    private Differences() {}

    public static List<ScenarioChange> between(Network before, Network after) {
        ScenarioTargets old = new ScenarioTargets(before);
        ScenarioTargets now = new ScenarioTargets(after);
        List<ScenarioChange> changes = new ArrayList<>();
        old.byKey.keySet().stream()
                .filter(key -> !now.byKey.containsKey(key))
                .forEach(key -> changes.add(change(key, null, List.of())));
        Set<String> moved = outOfOrder(old, now);
        Map<EStructuralFeature, Integer> places = new HashMap<>();
        now.byKey.forEach((key, owner) -> {
            int place = owner instanceof Element ? places.merge(owner.eContainingFeature(), 1, Integer::sum) - 1 : 0;
            EObject twin = old.byKey.get(key);
            if (twin != null && twin.eClass().equals(owner.eClass()) && !moved.contains(key)) {
                compare(key, "", twin, owner, changes);
            } else {
                List<String> tokens = new ArrayList<>(List.of("=" + place));
                ValueTokens.write(owner, tokens);
                changes.add(change(key, null, tokens));
            }
        });
        return changes;
    }

    /**
     * The elements that must be removed and added again to reproduce the new order, on which results and files depend.
     */
    private static Set<String> outOfOrder(ScenarioTargets old, ScenarioTargets now) {
        Map<String, Integer> oldPlaces = new HashMap<>();
        old.byKey.keySet().forEach(key -> oldPlaces.put(key, oldPlaces.size()));
        List<String> common =
                now.byKey.keySet().stream().filter(oldPlaces::containsKey).toList();
        Set<String> moved = new HashSet<>();
        int last = -1;
        for (int i = 0; i < common.size(); i++) {
            int place = oldPlaces.get(common.get(i));
            int next = i + 1 < common.size() ? oldPlaces.get(common.get(i + 1)) : Integer.MAX_VALUE;
            if (place < last || (next < place && next > last)) {
                moved.add(common.get(i));
            } else {
                last = place;
            }
        }
        return moved;
    }

    /** A node's only demand, and its source, are compared field by field. Any other list counts as one value. */
    private static void compare(String key, String path, EObject before, EObject after, List<ScenarioChange> changes) {
        for (EStructuralFeature feature : after.eClass().getEAllStructuralFeatures()) {
            if ((!before.eIsSet(feature) && !after.eIsSet(feature))
                    || SharedData.has(feature)
                    || ScenarioTargets.holdsOwners(feature)) {
                continue;
            }
            if (feature.equals(Literals.ELEMENT__ATTRIBUTES)) {
                compare(key, ((Element) before).getAttributes(), ((Element) after).getAttributes(), changes);
            } else if ((feature.equals(Literals.JUNCTION__DEMANDS) || feature.equals(Literals.NODE__SOURCE))
                    && Networks.objectsIn(before, (EReference) feature).size() == 1
                    && Networks.objectsIn(after, (EReference) feature).size() == 1) {
                compare(
                        key,
                        feature.getName() + ".",
                        Networks.objectsIn(before, (EReference) feature).getFirst(),
                        Networks.objectsIn(after, (EReference) feature).getFirst(),
                        changes);
            } else if (!(feature.equals(Literals.JUNCTION__DEMANDS)
                            && haveSameDemands((Junction) before, (Junction) after))
                    && !(feature instanceof EAttribute
                            && before.eIsSet(feature) == after.eIsSet(feature)
                            && Objects.deepEquals(before.eGet(feature), after.eGet(feature)))
                    && !ValueTokens.of(before, feature).equals(ValueTokens.of(after, feature))) {
                changes.add(change(key, path + feature.getName(), ValueTokens.of(after, feature)));
            }
        }
    }

    private static void compare(
            String key, AttributeValues before, AttributeValues after, List<ScenarioChange> changes) {
        if (!before.equals(after)) {
            Stream.of(before, after)
                    .flatMap(values -> values.asMap().keySet().stream())
                    .distinct()
                    .sorted()
                    .filter(name -> !before.get(name).equals(after.get(name)))
                    .forEach(name -> changes.add(change(
                            key,
                            ATTRIBUTE + name,
                            after.get(name).map(text -> List.of("=" + text)).orElse(List.of()))));
        }
    }

    /** Quicker than comparing tokens, as a model with customers has several demands at most junctions. */
    private static boolean haveSameDemands(Junction before, Junction after) {
        return before.getDemands().size() == after.getDemands().size()
                && IntStream.range(0, after.getDemands().size())
                        .allMatch(i -> areSame(
                                before.getDemands().get(i), after.getDemands().get(i)));
    }

    private static boolean areSame(Demand before, Demand after) {
        Function<Demand, String> pattern = demand ->
                demand.getPattern() == null ? null : demand.getPattern().getId();
        return Objects.equals(pattern.apply(before), pattern.apply(after))
                && Literals.DEMAND.getEAllAttributes().stream()
                        .allMatch(each -> Objects.equals(before.eGet(each), after.eGet(each)));
    }

    private static ScenarioChange change(String owner, String property, List<String> tokens) {
        ScenarioChange change = eINSTANCE.createScenarioChange();
        change.setOwner(owner);
        change.setProperty(property);
        change.getTokens().addAll(tokens);
        return change;
    }

    /**
     * Applies changes. One to a missing element is ignored. Objects that depend on a removed element are removed too.
     */
    public static void apply(List<ScenarioChange> changes, Network network) {
        ScenarioTargets targets = new ScenarioTargets(network);
        boolean gone = false;
        for (ScenarioChange change : changes) {
            if (change.getProperty() == null && targets.byKey.remove(change.getOwner()) instanceof Element element) {
                EcoreUtil.remove(element);
                gone = true;
            }
        }
        List<ScenarioChange> additions = changes.stream()
                .filter(change ->
                        change.getProperty() == null && !change.getTokens().isEmpty())
                .toList();
        additions.forEach(change -> targets.byKey.put(
                change.getOwner(), ValueTokens.create(change.getTokens().get(1))));
        for (ScenarioChange change : additions) {
            EObject element = targets.byKey.get(change.getOwner());
            ValueTokens tokens = new ValueTokens(
                    change.getTokens().subList(1, change.getTokens().size()), targets);
            tokens.fill(element);
            if (tokens.isStranded()
                    && (element instanceof Rule
                            || (element instanceof Link link && (link.getFrom() == null || link.getTo() == null)))) {
                targets.byKey.remove(change.getOwner());
                gone = true;
            } else {
                InternalEList<Object> family = Networks.listOf(network, Networks.familyOf(element.eClass()));
                family.addUnique(
                        Math.min(Integer.parseInt(change.getTokens().getFirst().substring(1)), family.size()), element);
            }
        }
        changes.stream().filter(change -> change.getProperty() != null).forEach(change -> assign(change, targets));
        while (gone) {
            gone = mendReferences(network);
        }
    }

    private static void assign(ScenarioChange change, ScenarioTargets targets) {
        EObject object = targets.byKey.get(change.getOwner());
        if (object instanceof Element element && change.getProperty().startsWith(ATTRIBUTE)) {
            element.setAttributes(element.getAttributes()
                    .with(
                            change.getProperty().substring(ATTRIBUTE.length()),
                            change.getTokens().isEmpty()
                                    ? null
                                    : change.getTokens().getFirst().substring(1)));
            return;
        }
        String[] path = change.getProperty().split("\\.", -1);
        if (object != null && path.length > 1) {
            object = object.eClass().getEStructuralFeature(path[0]) instanceof EReference part
                    ? Networks.objectsIn(object, part).stream().findFirst().orElse(null)
                    : null;
        }
        EStructuralFeature feature =
                object == null ? null : object.eClass().getEStructuralFeature(path[path.length - 1]);
        // After a change of kind, a property of the same name may not have the same choices.
        if (feature != null
                && !(feature.getEType() instanceof EEnum choices
                        && change.getTokens().stream()
                                .anyMatch(token -> choices.getEEnumLiteralByLiteral(token.substring(1)) == null))) {
            new ValueTokens(change.getTokens(), targets).assign(object, feature);
        }
    }

    /**
     * Redirects references from removed elements to any with the same ID. Returns whether more objects were removed.
     */
    private static boolean mendReferences(Network network) {
        ScenarioTargets targets = new ScenarioTargets(network);
        Set<EObject> doomed = new LinkedHashSet<>();
        List<EObject> all = new ArrayList<>();
        network.eAllContents().forEachRemaining(all::add);
        for (EObject user : all) {
            for (EReference reference : user.eClass().getEAllReferences()) {
                for (EObject used :
                        reference.isContainment() ? List.<EObject>of() : Networks.objectsIn(user, reference)) {
                    if (used.eContainer() == null) {
                        redirect(user, reference, used, targets.byKey.get(ScenarioTargets.keyOf(used)), doomed);
                    }
                }
            }
        }
        doomed.forEach(EcoreUtil::remove);
        return !doomed.isEmpty();
    }

    private static void redirect(
            EObject user, EReference reference, EObject used, EObject successor, Set<EObject> doomed) {
        if (reference.getEType().isInstance(successor)) {
            EcoreUtil.replace(user, reference, used, successor);
        } else if (user instanceof LinkAction || user instanceof Condition) {
            doomed.add(user.eContainer());
        } else if (user instanceof SimpleControl || (user instanceof Link && used instanceof Node)) {
            doomed.add(user);
        } else {
            EcoreUtil.remove(user, reference, used);
        }
    }

    /** A change as text, such as "Link P1: diameter = 300". */
    public static String describe(ScenarioChange change) {
        List<String> tokens = change.getTokens();
        if (change.getProperty() == null) {
            return TEXTS.get(tokens.isEmpty() ? "removed" : "added", ownerOf(change));
        }
        return tokens.size() != 1
                ? TEXTS.get("changed", ownerOf(change), propertyOf(change))
                : TEXTS.get("set", ownerOf(change), propertyOf(change), textOf(tokens.getFirst()));
    }

    /** Such as "Link P1: diameter". */
    static String nameOf(ScenarioChange change) {
        return TEXTS.get("property", ownerOf(change), propertyOf(change));
    }

    private static String ownerOf(ScenarioChange change) {
        String[] key = change.getOwner().split(":", 2);
        return key.length == 2 ? TEXTS.get("owner." + key[0], key[1]) : TEXTS.get("owner." + key[0]);
    }

    private static String propertyOf(ScenarioChange change) {
        String path = change.getProperty();
        return path.startsWith(ATTRIBUTE)
                ? path.substring(ATTRIBUTE.length())
                : Names.ofProperty(path.substring(path.indexOf('.') + 1));
    }

    static String textOf(String token) {
        return Names.shortened(token.replaceFirst("^(=|@\\w+:)", "").replaceFirst("^(-?\\d+)\\.0$", "$1"));
    }

    /** The nodes and links of a model that an earlier one lacks, or has with other values. */
    public static List<Element> changedElements(Network before, Network after) {
        Set<String> keys =
                between(before, after).stream().map(ScenarioChange::getOwner).collect(Collectors.toSet());
        return ElementKinds.elementsOf(after).stream()
                .filter(each -> keys.contains(ScenarioTargets.keyOf(each)))
                .toList();
    }
}
