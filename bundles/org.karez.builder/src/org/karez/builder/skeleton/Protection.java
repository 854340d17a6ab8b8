package org.karez.builder.skeleton;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Observations;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Rule;
import org.karez.model.RuleVariable;
import org.karez.model.SelectionSet;
import org.karez.model.SimpleControl;
import org.karez.model.ZoneKind;
import org.karez.model.fitting.Components;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.scenario.SetMembers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.Zones;

/** Decides which junctions and pipes may be removed, and which may take over what those carry. */
final class Protection {
    private final Map<Element, Set<Reason>> reasons = new HashMap<>();

    /** The pipes within the maximum diameter. A merged pipe stays among them, whatever its new diameter. */
    private final Set<Link> small = new HashSet<>();

    /** The nodes whose demand a rule tests. */
    private final Set<Element> demandTested = new HashSet<>();

    /** The network is at its base scenario. */
    Protection(Network network, SkeletonOptions options, Set<String> keptKeys) {
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            if (pipe.getDiameter() <= options.maximumDiameter()) {
                small.add(pipe);
            }
            note(pipe, Reason.CHECK_VALVE, pipe.getStatus() == PipeStatus.CHECK_VALVE);
            note(pipe, Reason.CLOSED, pipe.getStatus() == PipeStatus.CLOSED);
            note(
                    pipe,
                    Reason.ISOLATION_VALVE,
                    !options.removeFittings() && !IsolationValves.on(pipe).isEmpty());
        }
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            note(junction, Reason.HYDRANT, !options.removeFittings() && junction.isHydrant());
            note(
                    junction,
                    Reason.SOURCE,
                    junction.getSource() != null
                            || junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() < 0));
        }
        noteKeys(network, keptKeys);
        noteReferences(network);
        for (ZoneKind kind : Zones.KINDS) {
            List<SelectionSet> zones = Zones.sets(network, kind);
            Function<Element, SelectionSet> zoneOf = SetMembers.holderAmong(zones);
            if (!zones.isEmpty()) {
                network.getLinks()
                        .forEach(link -> note(
                                link,
                                Reason.ZONE_BOUNDARY,
                                !Objects.equals(zoneOf.apply(link.getFrom()), zoneOf.apply(link.getTo()))));
            }
        }
    }

    private void noteKeys(Network network, Set<String> keptKeys) {
        Set<String> inScenarios = new HashSet<>();
        network.getScenarios().forEach(scenario -> inScenarios.addAll(Scenarios.keysIn(scenario)));
        Set<String> inViews = new HashSet<>();
        network.getSavedViews()
                .forEach(view -> view.getArguments().forEach(argument -> inViews.addAll(argument.getReferences())));
        Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .forEach(element -> {
                    String key = SavedReferences.keyOf(element);
                    note(element, Reason.USER, keptKeys.contains(key));
                    note(element, Reason.SCENARIO, inScenarios.contains(key));
                    note(element, Reason.SAVED_VIEW, inViews.contains(key));
                });
    }

    private void noteReferences(Network network) {
        for (Component component : Components.in(network)) {
            note(Components.host(component), Reason.COMPONENT, true);
            noteTargets(component, Reason.COMPONENT);
        }
        for (EObject part : network.eContents()) {
            if (!(part instanceof Node || part instanceof Link)) {
                noteTargets(
                        part,
                        switch (part) {
                            case SimpleControl control -> Reason.CONTROL;
                            case Rule rule -> Reason.RULE;
                            case Observations measurements -> Reason.MEASUREMENT;
                            case NetworkMap map -> Reason.LABEL;
                            default -> Reason.OPTION;
                        });
            }
        }
        network.getRules().stream()
                .flatMap(rule -> rule.getConditions().stream())
                .filter(condition -> condition.getVariable() == RuleVariable.DEMAND)
                .forEach(condition -> demandTested.add(condition.getElement()));
    }

    private void noteTargets(EObject part, Reason reason) {
        EcoreUtil.<EObject>getAllContents(List.of(part))
                .forEachRemaining(user -> Networks.only(Element.class, user.eCrossReferences())
                        .forEach(target -> note(target, reason, true)));
    }

    private void note(Element element, Reason reason, boolean applies) {
        if (applies) {
            reasons.computeIfAbsent(element, absent -> EnumSet.noneOf(Reason.class))
                    .add(reason);
        }
    }

    Set<Reason> reasonsFor(Element element) {
        return reasons.getOrDefault(element, Set.of());
    }

    int smallPipeCount() {
        return small.size();
    }

    /** Whether an element could be removed if nothing protected it. */
    boolean isCandidate(Element element) {
        return element instanceof Junction || (element instanceof Link link && small.contains(link));
    }

    boolean mayRemove(Element element) {
        return isCandidate(element) && !reasons.containsKey(element);
    }

    /** A scenario would overwrite what was moved to a junction, and a rule, a source or a component would act on it. */
    boolean takesDemand(Node node) {
        return node instanceof Junction
                && !demandTested.contains(node)
                && hasNone(node, Reason.SCENARIO, Reason.SOURCE, Reason.COMPONENT);
    }

    boolean takesCustomers(Link link) {
        return hasNone(link, Reason.SCENARIO);
    }

    /** A pipe leaks at both of its ends, so they must be on the same side of any boundary. */
    boolean takesLeakage(Link link) {
        return link instanceof Pipe
                && hasNone(
                        link,
                        Reason.SCENARIO,
                        Reason.ZONE_BOUNDARY,
                        Reason.CLOSED,
                        Reason.CHECK_VALVE,
                        Reason.CONTROL,
                        Reason.RULE);
    }

    private boolean hasNone(Element element, Reason... some) {
        return Collections.disjoint(reasonsFor(element), List.of(some));
    }
}
