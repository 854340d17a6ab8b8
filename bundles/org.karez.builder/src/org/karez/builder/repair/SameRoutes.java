package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.karez.gis.NetworkEditor;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.fitting.Components;

/** Finds pipes that join the same nodes by the same route. */
final class SameRoutes {
    /** Two mains in one street are further apart than this, in metres. */
    private static final double WIDTH = 0.3;

    private static final double SAME_LENGTH = 0.01;

    /** A pipe, and an earlier one under it. */
    record Pair(Pipe later, Pipe earlier) {
        /** Whether nothing is lost with the later pipe. */
        boolean isDuplicate(NetworkEditor editor) {
            return later.getDiameter() == earlier.getDiameter()
                    && later.getStatus() == earlier.getStatus()
                    && Math.abs(later.getLength() - earlier.getLength()) <= SAME_LENGTH * earlier.getLength()
                    && later.getIsolationValves().isEmpty()
                    && Components.on(later).isEmpty()
                    && !editor.isReferredTo(later);
        }
    }

    private SameRoutes() {}

    static List<Pair> find(Joiner joiner) {
        double width = Math.min(joiner.tolerance, Joiner.onMap(WIDTH, joiner.network));
        Map<Set<Node>, List<Pipe>> byEnds = new HashMap<>();
        List<Pair> pairs = new ArrayList<>();
        for (Pipe pipe : Networks.only(Pipe.class, joiner.network.getLinks())) {
            if (!joiner.editor.isRemoved(pipe)
                    && !Links.path(pipe).isEmpty()
                    && !pipe.getFrom().equals(pipe.getTo())) {
                List<Pipe> earlier =
                        byEnds.computeIfAbsent(Set.of(pipe.getFrom(), pipe.getTo()), absent -> new ArrayList<>(1));
                List<Pair> under = earlier.stream()
                        .filter(other -> follows(pipe, other, width, joiner) && follows(other, pipe, width, joiner))
                        .map(other -> new Pair(pipe, other))
                        .toList();
                Optional<Pair> duplicate = under.stream()
                        .filter(pair -> pair.isDuplicate(joiner.editor))
                        .findFirst();
                duplicate.or(() -> under.stream().findFirst()).ifPresent(pairs::add);
                if (duplicate.isEmpty()) {
                    earlier.add(pipe);
                }
            }
        }
        return pairs;
    }

    private static boolean follows(Pipe pipe, Pipe other, double width, Joiner joiner) {
        return pipe.getVertices().stream()
                .allMatch(vertex ->
                        joiner.pipes.spotOn(other, vertex).orElseThrow().gap() <= width);
    }
}
