package org.karez.model.topology;

import java.util.stream.IntStream;

/** Groups of the numbers from zero, each alone at first. */
final class DisjointSets {
    private final int[] parent;

    DisjointSets(int count) {
        parent = IntStream.range(0, count).toArray();
    }

    /** The lowest number of a number's group. */
    int find(int member) {
        int at = member;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    void join(int one, int other) {
        int first = find(one);
        int second = find(other);
        parent[Math.max(first, second)] = Math.min(first, second);
    }
}
