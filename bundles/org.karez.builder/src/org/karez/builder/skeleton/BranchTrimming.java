package org.karez.builder.skeleton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerMoves;

/** Removes dead ends, pipe by pipe, and then moves what each whole branch carried to the node that fed it. */
final class BranchTrimming {
    private enum Load {
        DEMAND,
        CUSTOMERS,
        LEAKAGE
    }

    private record Cut(Junction end, Pipe pipe, Node feeder) {}

    private final Reduction reduction;
    private final Protection protection;
    private final List<Cut> cuts = new ArrayList<>();

    /** What each node has yet to take over from the pipes that were cut off it. */
    private final Map<Node, Set<Load>> loads = new HashMap<>();

    BranchTrimming(Reduction reduction) {
        this.reduction = reduction;
        protection = reduction.protection;
    }

    void trim(Collection<Node> nodes) {
        for (Node node : nodes) {
            Node end = node;
            while (cutOff(end)) {
                end = cuts.getLast().feeder();
            }
        }
        Map<Node, Node> roots = new HashMap<>();
        Map<Node, List<Cut>> branches = new LinkedHashMap<>();
        for (Cut cut : cuts.reversed()) {
            Node root = roots.getOrDefault(cut.feeder(), cut.feeder());
            roots.put(cut.end(), root);
            branches.computeIfAbsent(root, absent -> new ArrayList<>()).add(cut);
        }
        branches.forEach(this::moveLoads);
    }

    /** Removes a node and its pipe if it is a dead end that may go. */
    private boolean cutOff(Node node) {
        Set<Link> links = reduction.linksAt(node);
        if (links.size() != 1
                || !protection.mayRemove(node)
                || !protection.mayRemove(links.iterator().next())) {
            return false;
        }
        Junction end = (Junction) node;
        Pipe pipe = (Pipe) links.iterator().next();
        Node feeder = Reduction.otherEnd(pipe, end);
        Set<Load> load = EnumSet.noneOf(Load.class);
        load.addAll(loads.getOrDefault(end, Set.of()));
        load.addAll(loads.getOrDefault(feeder, Set.of()));
        if (OutflowMoves.any(end) || !pipe.getCustomers().isEmpty()) {
            load.add(Load.DEMAND);
        }
        if (!pipe.getCustomers().isEmpty()) {
            load.add(Load.CUSTOMERS);
        }
        if (OutflowMoves.leaks(pipe)) {
            load.add(Load.LEAKAGE);
        }
        if (!canTake(feeder, load, pipe)) {
            reduction.leave(end, Reason.NO_RECEIVER);
            return false;
        }
        loads.put(feeder, load);
        cuts.add(new Cut(end, pipe, feeder));
        reduction.remove(pipe, Operation.BRANCHES, feeder);
        reduction.remove(end, Operation.BRANCHES, feeder);
        return true;
    }

    private boolean canTake(Node feeder, Set<Load> load, Pipe leaving) {
        Predicate<Predicate<Link>> hasOther =
                test -> reduction.linksAt(feeder).stream().anyMatch(link -> !link.equals(leaving) && test.test(link));
        return hasOther.test(link -> true)
                && (!load.contains(Load.DEMAND) || protection.takesDemand(feeder))
                && (!load.contains(Load.CUSTOMERS) || hasOther.test(protection::takesCustomers))
                && (!load.contains(Load.LEAKAGE) || hasOther.test(protection::takesLeakage));
    }

    private void moveLoads(Node root, List<Cut> branch) {
        // Customers go first, as they take their own demands along.
        List<CustomerMoves.Moving> customers = branch.stream()
                .flatMap(cut -> CustomerMoves.lift(cut.pipe()).stream())
                .toList();
        if (!customers.isEmpty()) {
            Link host = host(root, protection::takesCustomers);
            CustomerMoves.arrive(customers, host, share -> root.equals(host.getFrom()) ? 0 : 1);
        }
        branch.forEach(cut -> OutflowMoves.give(cut.end(), root, 1));
        if (loads.get(root).contains(Load.LEAKAGE)) {
            Pipe host = (Pipe) host(root, protection::takesLeakage);
            OutflowMoves.gatherLeakage(
                    host,
                    host.getLength(),
                    Stream.concat(Stream.of(host), branch.stream().map(Cut::pipe))
                            .toList());
        }
    }

    /** The shortest suitable open pipe at a node, whose other end is nearest; failing that, any suitable link. */
    private Link host(Node root, Predicate<Link> suitable) {
        return reduction.linksAt(root).stream()
                .filter(suitable)
                .min(Comparator.comparingDouble(link -> link instanceof Pipe pipe && !Links.isClosed(pipe)
                        ? pipe.getLength()
                        : Double.POSITIVE_INFINITY))
                .orElseThrow();
    }
}
