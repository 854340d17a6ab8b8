package org.karez.builder.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;

/** Estimates the elevations that no data gives, from the nodes that have one, along the pipes. */
public final class PipeInterpolation {
    private static final int SWEEPS = 200;

    /** A link counts as at least this long, so that one of no length does not get an infinite weight. */
    private static final double SHORTEST = 0.01;

    private record Neighbour(int node, double weight) {}

    private PipeInterpolation() {}

    /**
     * Each unknown node starts at the level of the known one that is fewest links away, and then moves to the mean of
     * its neighbours, weighted by nearness. On a single main that is linear interpolation.
     *
     * @param levels one for each of the network's nodes, NaN where it is unknown. Those of a part that has no known
     *     level stay NaN
     */
    public static void fill(Network network, double[] levels) {
        Map<Node, Integer> index = new HashMap<>();
        List<List<Neighbour>> neighbours = new ArrayList<>();
        for (Node node : network.getNodes()) {
            index.put(node, index.size());
            neighbours.add(new ArrayList<>(3));
        }
        for (Link link : network.getLinks()) {
            double weight = 1 / Math.max(link instanceof Pipe pipe ? pipe.getLength() : 0, SHORTEST);
            neighbours.get(index.get(link.getFrom())).add(new Neighbour(index.get(link.getTo()), weight));
            neighbours.get(index.get(link.getTo())).add(new Neighbour(index.get(link.getFrom()), weight));
        }
        List<Integer> reached = IntStream.range(0, levels.length)
                .filter(i -> !Double.isNaN(levels[i]))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        int known = reached.size();
        for (int i = 0; i < reached.size(); i++) {
            for (Neighbour next : neighbours.get(reached.get(i))) {
                if (Double.isNaN(levels[next.node])) {
                    levels[next.node] = levels[reached.get(i)];
                    reached.add(next.node);
                }
            }
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            reached.subList(known, reached.size()).forEach(node -> levels[node] = mean(neighbours.get(node), levels));
        }
    }

    private static double mean(List<Neighbour> neighbours, double[] levels) {
        double sum = 0;
        double weights = 0;
        for (Neighbour each : neighbours) {
            sum += each.weight * levels[each.node];
            weights += each.weight;
        }
        return sum / weights;
    }
}
