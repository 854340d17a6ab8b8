package org.karez.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.karez.model.extension.Internal;

/** Which nodes some of a model's links join, with nodes numbered in the model's order. */
@Internal
public final class Graph {
    private final int[][] neighbours;

    public Graph(Network network, Predicate<Link> counted) {
        Map<Node, Integer> numbers = HashMap.newHashMap(network.getNodes().size());
        network.getNodes().forEach(node -> numbers.put(node, numbers.size()));
        int[] ends = network.getLinks().stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null && counted.test(link))
                .flatMapToInt(link -> IntStream.of(numbers.get(link.getFrom()), numbers.get(link.getTo())))
                .toArray();
        int[] degree = new int[numbers.size()];
        IntStream.of(ends).forEach(end -> degree[end]++);
        neighbours = IntStream.of(degree).mapToObj(int[]::new).toArray(int[][]::new);
        for (int i = 0; i < ends.length; i++) {
            neighbours[ends[i]][--degree[ends[i]]] = ends[i ^ 1];
        }
    }

    public int[][] neighbours() {
        return neighbours;
    }

    /** The fewest links from any start to each node; -1 where there is no path. */
    public static int[] hops(int[][] neighbours, int... starts) {
        int[] hops = new int[neighbours.length];
        Arrays.fill(hops, -1);
        int[] queue = Arrays.copyOf(starts, neighbours.length);
        IntStream.of(starts).forEach(start -> hops[start] = 0);
        for (int head = 0, tail = starts.length; head < tail; head++) {
            for (int other : neighbours[queue[head]]) {
                if (hops[other] < 0) {
                    hops[other] = hops[queue[head]] + 1;
                    queue[tail++] = other;
                }
            }
        }
        return hops;
    }
}
