package org.karez.builder.skeleton;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.karez.gis.NetworkEditor;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.scenario.SetMembers;

/** A network that is being reduced. What is removed stays in the model's lists until {@link #finish}. */
final class Reduction {
    final Network network;
    final Protection protection;
    final EquivalentPipes equivalents;

    private final Map<Node, Set<Link>> linksAt = new HashMap<>();
    private final Map<Element, Removal> removals = new LinkedHashMap<>();
    private final Map<Element, Reason> obstacles = new HashMap<>();
    private Set<Node> changed = new LinkedHashSet<>();

    Reduction(Network network, Protection protection) {
        this.network = network;
        this.protection = protection;
        equivalents = new EquivalentPipes(network);
        network.getNodes().forEach(node -> linksAt.put(node, LinkedHashSet.newLinkedHashSet(3)));
        network.getLinks().forEach(this::attach);
        changed = new LinkedHashSet<>(network.getNodes());
    }

    /** Applies the operations in turn until none finds more. Each round looks only where the last one made a change. */
    void reduce(Set<Operation> operations, Runnable cancellation) {
        while (!changed.isEmpty()) {
            Set<Node> nodes = changed;
            changed = new LinkedHashSet<>();
            for (Operation operation : operations) {
                cancellation.run();
                nodes.addAll(changed);
                switch (operation) {
                    case BRANCHES -> new BranchTrimming(this).trim(nodes);
                    case SERIES -> new SeriesMerging(this).merge(nodes);
                    case PARALLEL -> new ParallelMerging(this).merge(nodes);
                }
            }
        }
    }

    /** The set changes with the network. */
    Set<Link> linksAt(Node node) {
        return linksAt.get(node);
    }

    static Node otherEnd(Link link, Node end) {
        return NetworkEditor.otherEnd(link, end);
    }

    private void attach(Link link) {
        for (Node end : List.of(link.getFrom(), link.getTo())) {
            linksAt.get(end).add(link);
            changed.add(end);
        }
    }

    private void detach(Link link) {
        for (Node end : List.of(link.getFrom(), link.getTo())) {
            linksAt.get(end).remove(link);
            changed.add(end);
        }
    }

    void reconnect(Link link, Node from, Node to) {
        detach(link);
        link.setFrom(from);
        link.setTo(to);
        attach(link);
    }

    void remove(Element element, Operation operation, Element successor) {
        removals.put(element, new Removal(element, operation, successor));
        if (element instanceof Link link) {
            detach(link);
        }
    }

    /** Notes why an element that nothing protects could not be removed. */
    void leave(Element element, Reason reason) {
        obstacles.put(element, reason);
    }

    /** Why a junction, or a pipe within the maximum diameter, had to stay. */
    Set<Reason> reasonsFor(Element element) {
        return obstacles.containsKey(element)
                ? Set.of(obstacles.get(element))
                : protection.isCandidate(element) ? protection.reasonsFor(element) : Set.of();
    }

    /** Takes what was removed out of the model, and returns it, each with a successor that is in the skeleton. */
    List<Removal> finish() {
        SetMembers.forget(network, removals.keySet());
        List<Node> nodes = network.getNodes().stream()
                .filter(node -> !removals.containsKey(node))
                .toList();
        List<Link> links = network.getLinks().stream()
                .filter(link -> !removals.containsKey(link))
                .toList();
        // Removing them one by one would take quadratic time.
        network.getNodes().clear();
        network.getLinks().clear();
        Networks.addAll(network, nodes, links);
        // A successor is removed later than what it succeeds, so going backwards finds its own already resolved.
        for (Removal removal : List.copyOf(removals.values()).reversed()) {
            Removal next = removals.get(removal.successor());
            if (next != null) {
                removals.put(removal.element(), new Removal(removal.element(), removal.operation(), next.successor()));
            }
        }
        return List.copyOf(removals.values());
    }
}
