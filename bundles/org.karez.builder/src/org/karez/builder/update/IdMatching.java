package org.karez.builder.update;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EReference;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.SelectionSet;
import org.karez.model.scenario.Renames;
import org.karez.model.scenario.SetMembers;

/** Gives the elements of a new build the IDs that they had in the one before, and the others IDs that are free. */
final class IdMatching {
    private final Network before;
    private final Network fresh;
    private final Map<Element, String> ids = new LinkedHashMap<>();
    private final Set<Element> matched = new HashSet<>();

    private IdMatching(Network before, Network fresh) {
        this.before = before;
        this.fresh = fresh;
    }

    /** @param model has the modeller's own IDs, which no new element may take */
    static void apply(Network before, Network fresh, Network model) {
        IdMatching matching = new IdMatching(before, fresh);
        matching.matchAll();
        matching.rename(model);
    }

    private static String feature(Element element) {
        return BuildIds.featureOf(element).orElse("");
    }

    private static String place(Node node) {
        return node.getPosition() == null
                ? node.getId()
                : Math.round(100 * node.getPosition().x()) + " "
                        + Math.round(100 * node.getPosition().y());
    }

    private static String route(Link link) {
        return place(link.getFrom()) + "|" + place(link.getTo());
    }

    private void matchAll() {
        match(Network::getPatterns, Element::getId);
        match(Network::getCurves, IdMatching::feature);
        match(Network::getLinks, link -> feature(link) + "|" + route(link));
        // Some programs number their features afresh with each export.
        match(Network::getLinks, IdMatching::route);
        // The parts of a main share its feature. Where it has a new tee, the part that starts as before keeps the ID.
        match(Network::getLinks, link -> feature(link).isEmpty() ? "" : feature(link) + "|" + place(link.getFrom()));
        match(Network::getLinks, link -> feature(link).isEmpty() ? "" : feature(link) + "|" + place(link.getTo()));
        match(Network::getLinks, IdMatching::feature);
        match(Network::getNodes, node -> feature(node) + "|" + place(node));
        match(Network::getNodes, IdMatching::place);
        match(Network::getNodes, IdMatching::feature);
        matchEnds();
    }

    /** Pairs the elements of one kind that have the same key, in their order. An empty key pairs nothing. */
    private <T extends Element> void match(Function<Network, List<T>> family, Function<T, String> key) {
        Map<List<Object>, Deque<T>> open = new HashMap<>();
        for (T old : family.apply(before)) {
            String own = matched.contains(old) ? "" : key.apply(old);
            if (!own.isEmpty()) {
                open.computeIfAbsent(List.of(old.eClass(), own), absent -> new ArrayDeque<>(1))
                        .add(old);
            }
        }
        for (T element : family.apply(fresh)) {
            Deque<T> candidates =
                    ids.containsKey(element) ? null : open.get(List.of(element.eClass(), key.apply(element)));
            if (candidates != null && !candidates.isEmpty()) {
                pair(element, candidates.remove());
            }
        }
    }

    private void pair(Element element, Element old) {
        ids.put(element, old.getId());
        matched.add(old);
    }

    /** A junction that has moved with the end of its pipe is still that junction. */
    private void matchEnds() {
        Map<String, Link> links = Networks.byId(before.getLinks());
        for (Link link : fresh.getLinks()) {
            Link old = links.get(ids.get(link));
            for (EReference end :
                    old == null ? List.<EReference>of() : List.of(Literals.LINK__FROM, Literals.LINK__TO)) {
                if (link.eGet(end) instanceof Junction now
                        && old.eGet(end) instanceof Junction then
                        && !ids.containsKey(now)
                        && !matched.contains(then)
                        && feature(now).equals(feature(then))) {
                    pair(now, then);
                }
            }
        }
    }

    private void rename(Network model) {
        NewElements maker = new NewElements(model);
        ThreeWayMerge.elementsOf(before).forEach(old -> maker.reserve(old.eClass(), old.getId()));
        List<Element> clashing = new ArrayList<>();
        for (Element element : ThreeWayMerge.elementsOf(fresh)) {
            if (!ids.containsKey(element)
                    && !(element instanceof Pattern)
                    && (feature(element).isEmpty() || !maker.reserve(element.eClass(), element.getId()))) {
                clashing.add(element);
            }
        }
        clashing.forEach(element -> ids.put(
                element,
                feature(element).isEmpty()
                        ? maker.nextId(element.eClass())
                        : Networks.freeId(element.getId(), id -> !maker.reserve(element.eClass(), id))));

        // IDs may be swapped, so the sets are made again afterwards and do not follow each rename.
        Map<SelectionSet, List<Element>> members = new HashMap<>();
        fresh.getSelectionSets().forEach(set -> members.put(set, SetMembers.of(set, fresh)));
        Assumption.keepThrough(fresh, () -> Renames.withoutFollowing(() -> ids.forEach(Element::setId)));
        members.forEach(SetMembers::assign);
    }
}
