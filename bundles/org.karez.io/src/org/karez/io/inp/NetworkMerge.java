package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Pattern;
import org.karez.model.attribute.Attributes;
import org.karez.model.problem.Location;
import org.karez.model.scenario.Renames;
import org.karez.model.text.Names;

/** Moves the elements of a network into a model that is in the same units. */
final class NetworkMerge {
    private static final List<EReference> FAMILIES = List.of(
            Literals.NETWORK__NODES,
            Literals.NETWORK__LINKS,
            Literals.NETWORK__PATTERNS,
            Literals.NETWORK__CURVES,
            Literals.NETWORK__RULES);

    private final Input input;
    private final Network model;
    private final Network part;

    /** The added network's elements that are dropped, each with the model's element that replaces it. */
    private final Map<Element, Element> dropped;

    /** The model's elements that are removed, each with the added element that replaces it. */
    private final Map<Element, Element> replaced = new HashMap<>();

    /** The stand-ins are copies of the model's elements, each with its original. */
    NetworkMerge(Input input, Network part, Map<Element, Element> standIns) {
        this.input = input;
        this.part = part;
        model = input.network();
        dropped = new HashMap<>(standIns);
    }

    /** Changes nothing if it throws {@link IdClashes}. */
    void apply() {
        Map<EReference, List<Element>> clashes = new LinkedHashMap<>();
        FAMILIES.forEach(family -> clashes.put(family, clashesIn(family)));
        clashes.values().removeIf(List::isEmpty);
        if (clashes.keySet().stream().anyMatch(family -> choice(family).isEmpty())) {
            String ids = clashes.entrySet().stream()
                    .map(clash -> describe(clash.getKey(), clash.getValue()))
                    .collect(Collectors.joining("; "));
            throw new IdClashes(AdditionFault.IDS_CLASH.error(ids).at(Location.of(input.file())), clashes);
        }
        clashes.forEach(
                (family, elements) -> resolve(family, elements, choice(family).orElseThrow()));
        List<String> widened = Attributes.adopt(model, part);
        if (!widened.isEmpty()) {
            input.report(AdditionFault.ATTRIBUTES_WIDENED.warning(Names.listed(widened)));
        }
        redirect(part, dropped);
        redirect(model, replaced);
        Set<String> present =
                model.getControls().stream().map(ControlText::statement).collect(Collectors.toSet());
        part.getControls().removeIf(control -> present.contains(ControlText.statement(control)));
        Set<Link> contested = controlledIn(part);
        contested.retainAll(controlledIn(model));
        if (!contested.isEmpty()) {
            input.report(AdditionFault.CONTROLLED_TWICE.warning(Names.list(List.copyOf(contested))));
        }
        FAMILIES.forEach(this::transfer);
        model.getControls().addAll(List.copyOf(part.getControls()));
        model.getMap().getLabels().addAll(List.copyOf(part.getMap().getLabels()));
    }

    /** The links that the controls and rules of a network act on, apart from rules that are left out or replaced. */
    private Set<Link> controlledIn(Network network) {
        return Stream.concat(
                        network.getControls().stream(),
                        network.getRules().stream()
                                .filter(rule -> !dropped.containsKey(rule) && !replaced.containsKey(rule)))
                .flatMap(logic -> Networks.only(LinkAction.class, logic.eContents()).stream())
                .map(LinkAction::getLink)
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static List<Element> elements(Network network, EReference family) {
        return Networks.only(Element.class, Networks.listOf(network, family));
    }

    private static String describe(EReference family, List<Element> elements) {
        return Names.of(family.getEReferenceType()) + " " + Names.list(elements);
    }

    /** The elements whose IDs clash. A pattern or a curve that the model has with the same values is shared instead. */
    private List<Element> clashesIn(EReference family) {
        Map<String, Element> own = Networks.byId(elements(model, family));
        BiPredicate<EClass, String> inScenarios = Renames.reservedIds(model);
        List<Element> clashing = new ArrayList<>();
        for (Element element : elements(part, family)) {
            Element twin = own.get(element.getId());
            if (dropped.containsKey(element)) {
                continue;
            }
            if (twin != null && hasSameValues(element, twin)) {
                dropped.put(element, twin);
            } else if (twin != null || inScenarios.test(element.eClass(), element.getId())) {
                clashing.add(element);
            }
        }
        return clashing;
    }

    private static boolean hasSameValues(Element one, Element other) {
        return switch (one) {
            case Pattern pattern -> pattern.getMultipliers().equals(((Pattern) other).getMultipliers());
            case Curve curve -> curve.getPoints().equals(((Curve) other).getPoints());
            default -> false;
        };
    }

    private Optional<IdClashes.Choice> choice(EReference family) {
        List<String> choices =
                Stream.of(IdClashes.Choice.values()).map(IdClashes.Choice::id).toList();
        return input.parameters().list(IdClashes.PARAMETER).stream()
                .filter(item -> !item.contains(":") || item.startsWith(family.getName() + ":"))
                .max(Comparator.comparing(item -> item.contains(":")))
                .flatMap(item -> new Arguments(Map.of(IdClashes.PARAMETER, item.substring(item.indexOf(':') + 1)))
                        .choice(IdClashes.PARAMETER, choices))
                .map(id -> IdClashes.Choice.values()[choices.indexOf(id)]);
    }

    /** An ID that only a scenario has can be neither kept nor replaced, so that element is renamed in any case. */
    private void resolve(EReference family, List<Element> clashing, IdClashes.Choice choice) {
        Map<String, Element> own = Networks.byId(elements(model, family));
        Map<Boolean, List<Element>> byRenaming = clashing.stream()
                .collect(Collectors.partitioningBy(
                        element -> choice == IdClashes.Choice.RENAME || !own.containsKey(element.getId())));
        List<Element> paired = byRenaming.get(false);
        if (choice == IdClashes.Choice.KEEP && !paired.isEmpty()) {
            paired.forEach(element -> dropped.put(element, own.get(element.getId())));
            input.report(AdditionFault.ELEMENTS_KEPT.warning(describe(family, paired)));
        } else if (!paired.isEmpty()) {
            paired.forEach(element -> replaced.put(own.get(element.getId()), element));
            input.report(AdditionFault.ELEMENTS_REPLACED.warning(describe(family, paired)));
        }
        rename(family, byRenaming.get(true));
    }

    private void rename(EReference family, List<Element> clashing) {
        Set<String> theirs = Networks.byId(elements(part, family)).keySet();
        NewElements ids = new NewElements(model);
        List<String> changes = new ArrayList<>();
        for (Element element : clashing) {
            String old = element.getId();
            element.setId(Networks.freeId(old, id -> theirs.contains(id) || !ids.reserve(element.eClass(), id)));
            changes.add(old + " \u2192 " + element.getId());
        }
        if (!changes.isEmpty()) {
            input.report(
                    AdditionFault.IDS_RENAMED.warning(Names.of(family.getEReferenceType()), Names.listed(changes)));
        }
    }

    private static void redirect(Network network, Map<Element, Element> successors) {
        if (successors.isEmpty()) {
            return;
        }
        network.eAllContents().forEachRemaining(user -> {
            for (EReference reference : user.eClass().getEAllReferences()) {
                for (EObject used :
                        reference.isContainment() ? List.<EObject>of() : Networks.objectsIn(user, reference)) {
                    if (successors.containsKey(used)) {
                        EcoreUtil.replace(user, reference, used, successors.get(used));
                    }
                }
            }
        });
    }

    private void transfer(EReference family) {
        List<Element> added = elements(part, family);
        Networks.listOf(part, family).clear();
        InternalEList<Object> list = Networks.listOf(model, family);
        for (int i = 0; i < list.size() && !replaced.isEmpty(); i++) {
            if (replaced.containsKey(list.get(i))) {
                list.setUnique(i, replaced.get(list.get(i)));
            }
        }
        list.addAllUnique(added.stream()
                .filter(element -> element.eContainer() == null && !dropped.containsKey(element))
                .toList());
    }
}
