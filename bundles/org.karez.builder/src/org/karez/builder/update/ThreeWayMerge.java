package org.karez.builder.update;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildLog;
import org.karez.builder.repair.Joiner;
import org.karez.builder.repair.Tolerances;
import org.karez.builder.update.DataChange.Resolution;
import org.karez.gis.NetworkEditor;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.fitting.Components;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Names;

/**
 * Brings into a model what differs between two builds. Wherever the model differs from the earlier build, that is the
 * modeller's edit, and it stays.
 */
final class ThreeWayMerge {
    private final Network model;
    private final Map<String, Element> before;
    private final Map<String, Element> after;
    private final Set<String> usedByScenarios;

    /** The model's elements by the keys that they were built with. A pipe that has been split has several. */
    private final Map<String, List<Element>> mine = new HashMap<>();

    private final List<DataChange> changes = new ArrayList<>();

    /** The features whose pipes both the modeller and the data have rerouted. */
    private final Set<String> rerouted = new HashSet<>();

    /** The new parts of those, and the nodes that may have lost their main. */
    private final List<Link> notAdded = new ArrayList<>();

    private final Set<Node> loosened = new LinkedHashSet<>();

    /** For a main, the first of its parts in the earlier build. */
    private final Map<String, Element> firstParts = new HashMap<>();

    /** The two builds must have the same IDs for the same elements. */
    ThreeWayMerge(Network model, Network earlier, Network fresh, Set<String> usedByScenarios) {
        this.model = model;
        this.usedByScenarios = usedByScenarios;
        before = byKey(earlier);
        after = byKey(fresh);
        elementsOf(model).stream()
                .filter(element -> BuildIds.of(element).isPresent() || element instanceof Pattern)
                .forEach(element -> mine.computeIfAbsent(keyOf(element), absent -> new ArrayList<>(1))
                        .add(element));
        earlier.getLinks()
                .forEach(link -> BuildIds.featureOf(link).ifPresent(feature -> firstParts.putIfAbsent(feature, link)));
    }

    /** What others refer to comes first. */
    static List<Element> elementsOf(Network network) {
        return Stream.<List<? extends Element>>of(
                        network.getPatterns(), network.getCurves(), network.getNodes(), network.getLinks())
                .<Element>flatMap(List::stream)
                .toList();
    }

    /** The same for an element of a build and for what has become of it in the model. */
    static String keyOf(Element element) {
        return Networks.familyOf(element.eClass()).getName() + ":"
                + BuildIds.of(element).orElse(element.getId());
    }

    private static Map<String, Element> byKey(Network network) {
        Map<String, Element> elements = new LinkedHashMap<>();
        elementsOf(network).forEach(element -> elements.put(keyOf(element), element));
        return elements;
    }

    List<DataChange> run() {
        after.forEach((key, element) -> {
            if (before.containsKey(key)) {
                update(before.get(key), element, mine.getOrDefault(key, List.of()));
            }
        });
        after.forEach((key, element) -> {
            if (!before.containsKey(key) && !mine.containsKey(key)) {
                if (BuildIds.featureOf(element).filter(rerouted::contains).isPresent()) {
                    notAdded.add((Link) element);
                } else {
                    add(element);
                }
            }
        });
        removeWhatIsGone();
        rejoin();
        return changes;
    }

    /**
     * A new tee in a main that has been split since, and a pipe that stays where the data has merged its main, each lie
     * on a pipe of the model that has no node there.
     */
    private void rejoin() {
        notAdded.stream()
                .flatMap(link -> Stream.of(link.getFrom(), link.getTo()))
                .flatMap(end -> mine.getOrDefault(keyOf(end), List.of()).stream())
                .forEach(end -> loosened.add((Node) end));
        if (!loosened.isEmpty()) {
            Joiner joiner = Joiner.of(model, Tolerances.of(model).orElse(Tolerances.USUAL), new BuildLog());
            for (Node node : loosened) {
                joiner.splitMainAt(node)
                        .ifPresent(main -> changes.add(new DataChange(
                                Resolution.CHANGED,
                                Names.of(main),
                                DataChange.TEXTS.get("splitAt"),
                                "",
                                node.getId(),
                                "")));
            }
        }
    }

    private void update(Element old, Element now, List<Element> parts) {
        List<MergedValue> changed = MergedValue.of(old, now).stream()
                .filter(value -> !value.isSame(old, now))
                .toList();
        boolean routeEdited =
                !changed.isEmpty() && old instanceof Link && (parts.size() != 1 || !sameEnds(old, parts.getFirst()));
        if (routeEdited && !sameEnds(old, now)) {
            BuildIds.featureOf(now).ifPresent(rerouted::add);
            changed = changed.stream()
                    .filter(value -> !MergedValue.ROUTE.contains(value.feature()))
                    .toList();
            changes.add(new DataChange(
                    Resolution.EDIT_KEPT,
                    Names.of(parts.isEmpty() ? old : parts.getFirst()),
                    DataChange.TEXTS.get("route"),
                    endsOf(old),
                    endsOf(now),
                    DataChange.TEXTS.get(parts.isEmpty() ? "deleted" : "split")));
        }
        for (MergedValue value : changed) {
            if (parts.isEmpty()) {
                changes.add(new DataChange(
                        Resolution.EDIT_KEPT,
                        Names.of(old),
                        value.label(),
                        value.textOf(old),
                        value.textOf(now),
                        DataChange.TEXTS.get("deleted")));
            }
            for (Element part : parts) {
                boolean converted = !part.eClass().equals(old.eClass());
                boolean edited = converted
                        || !value.isSame(old, part)
                        || (routeEdited && MergedValue.ROUTE.contains(value.feature()));
                if (converted || !value.isSame(now, part)) {
                    changes.add(new DataChange(
                            edited ? Resolution.EDIT_KEPT : Resolution.CHANGED,
                            Names.of(part),
                            value.label(),
                            value.textOf(old),
                            value.textOf(now),
                            edited && !converted ? value.textOf(part) : ""));
                }
                if (!edited) {
                    value.copy(now, part, this::inModel);
                }
            }
        }
        if (!old.getProvenance().equals(now.getProvenance())) {
            parts.forEach(part -> Assumption.update(old, now, part));
        }
    }

    private static String endsOf(Element link) {
        return ((Link) link).getFrom().getId() + " \u2192 "
                + ((Link) link).getTo().getId();
    }

    private static boolean sameEnds(Element one, Element other) {
        return Stream.of(Literals.LINK__FROM, Literals.LINK__TO)
                .allMatch(end -> new MergedValue(end, null).isSame(one, other));
    }

    /**
     * The model's version of an element of the new build. One that the modeller has deleted comes back if it is needed.
     */
    private Element inModel(Element element) {
        return mine.containsKey(keyOf(element)) ? mine.get(keyOf(element)).getFirst() : add(element);
    }

    private Element add(Element element) {
        Element added = (Element) EcoreUtil.create(element.eClass());
        added.setId(element.getId());
        added.setProvenance(element.getProvenance());
        BuildIds.settle(added);
        InternalEList<Object> family = Networks.listOf(model, Networks.familyOf(element.eClass()));
        if (before.containsKey(keyOf(element)) || element instanceof Pattern) {
            added.setId(
                    Networks.freeId(element.getId(), Networks.byId(Networks.only(Element.class, family))::containsKey));
        }
        MergedValue.of(element).forEach(value -> value.copy(element, added, this::inModel));
        family.addUnique(added);
        mine.put(keyOf(element), List.of(added));
        BuildIds.featureOf(element).map(firstParts::get).ifPresent(sibling -> inheritEdits(sibling, added));
        changes.add(DataChange.of(Resolution.ADDED, added));
        return added;
    }

    /** A new part of a main gets what the modeller gave the main, such as a calibrated roughness. */
    private void inheritEdits(Element sibling, Element added) {
        Element now = after.getOrDefault(keyOf(sibling), sibling);
        mine.getOrDefault(keyOf(sibling), List.of()).stream()
                .filter(edited -> edited.eClass().equals(added.eClass()))
                .limit(1)
                .forEach(edited -> {
                    MergedValue.of(now, edited).stream()
                            .filter(value -> !MergedValue.ROUTE.contains(value.feature())
                                    && !value.feature().equals(Literals.PIPE__STATUS)
                                    && !value.isSame(now, edited))
                            .forEach(value -> value.copy(edited, added, UnaryOperator.identity()));
                    SetMembers.inherit(model, added, List.of(edited));
                });
    }

    /** Links go first, so that their nodes may follow. Patterns and curves stay, as they do no harm. */
    private void removeWhatIsGone() {
        List<Element> gone = before.entrySet().stream()
                .filter(entry -> !after.containsKey(entry.getKey())
                        && (entry.getValue() instanceof Node || entry.getValue() instanceof Link))
                .map(Map.Entry::getValue)
                .toList();
        if (gone.isEmpty()) {
            return;
        }
        NetworkEditor editor = new NetworkEditor(model, new NewElements(model), 0, UnaryOperator.identity());
        for (Element old : gone.reversed()) {
            for (Element element : mine.getOrDefault(keyOf(old), List.of())) {
                boolean needed = editor.isReferredTo(element)
                        || usedByScenarios.contains(keyOf(old))
                        || isEdited(old, element)
                        || (element instanceof Node node
                                && !editor.linksAt(node).isEmpty());
                changes.add(DataChange.of(needed ? Resolution.NOT_REMOVED : Resolution.REMOVED, element));
                if (!needed) {
                    editor.remove(element);
                } else if (element instanceof Node node) {
                    loosened.add(node);
                }
            }
        }
        editor.finish();
    }

    private static boolean isEdited(Element old, Element element) {
        return !element.eClass().equals(old.eClass())
                || !Components.on(element).isEmpty()
                || MergedValue.of(old, element).stream().anyMatch(value -> !value.isSame(old, element));
    }
}
