package org.karez.builder.skeleton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.topology.IsolationValves;

/** Replaces the pipes between two nodes with the widest of them, which takes an equivalent diameter. */
final class ParallelMerging {
    private final Reduction reduction;

    ParallelMerging(Reduction reduction) {
        this.reduction = reduction;
    }

    void merge(Collection<Node> nodes) {
        for (Node node : nodes) {
            Map<Node, List<Pipe>> byOtherEnd = new LinkedHashMap<>();
            for (Link link : reduction.linksAt(node)) {
                if (reduction.protection.mayRemove(link)) {
                    byOtherEnd
                            .computeIfAbsent(Reduction.otherEnd(link, node), absent -> new ArrayList<>())
                            .add((Pipe) link);
                }
            }
            byOtherEnd.values().stream().filter(pipes -> pipes.size() > 1).forEach(this::replace);
        }
    }

    private void replace(List<Pipe> pipes) {
        Pipe main = Collections.max(pipes, Comparator.comparingDouble(Pipe::getDiameter));
        EquivalentPipes.Size size =
                reduction.equivalents.inParallel(pipes, main).orElse(null);
        if (size == null) {
            pipes.forEach(pipe -> reduction.leave(pipe, Reason.NO_EQUIVALENT));
            return;
        }
        OutflowMoves.gatherLeakage(main, size.length(), pipes);
        size.applyTo(main);
        // Closing a valve of one pipe would now close them all.
        IsolationValves.assign(main, List.of());
        for (Pipe pipe : pipes) {
            if (!pipe.equals(main)) {
                reduction.remove(pipe, Operation.PARALLEL, main);
                if (!pipe.getFrom().equals(main.getFrom())) {
                    pipe.setFrom(main.getFrom());
                    pipe.setTo(main.getTo());
                    CustomerMoves.reverse(pipe);
                }
                CustomerMoves.move(pipe, main, share -> share);
            }
        }
    }
}
