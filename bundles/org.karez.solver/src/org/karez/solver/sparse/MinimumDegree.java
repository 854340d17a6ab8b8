package org.karez.solver.sparse;

import java.util.Arrays;

/** Eliminates a graph's vertices, always one with the fewest neighbours, and joins those neighbours to each other. */
final class MinimumDegree {
    private static final int NONE = -1;

    private final int[][] neighbours;
    private final int[] degree;
    private final int[] order;

    /** Where a list of neighbours begins: twins share the list of their pivot. */
    private final int[] offset;

    // One queue of vertices for each degree. First in, first out, so that a chain is halved rather than peeled.
    private final int[] queueHead;
    private final int[] queueTail;
    private final int[] next;
    private final int[] previous;

    private final int[] seen;
    private int stamp;

    /** Edges with an end at or beyond {@code size} are left out; parallel edges count once. */
    MinimumDegree(int size, int[] from, int[] to) {
        neighbours = new int[size][];
        degree = new int[size];
        order = new int[size];
        offset = new int[size];
        queueHead = new int[size];
        queueTail = new int[size];
        next = new int[size];
        previous = new int[size];
        seen = new int[size];
        Arrays.fill(queueHead, NONE);
        Arrays.fill(queueTail, NONE);
        for (int vertex = 0; vertex < size; vertex++) {
            neighbours[vertex] = new int[4];
        }
        for (int edge = 0; edge < from.length; edge++) {
            if (from[edge] < size && to[edge] < size && !areJoined(from[edge], to[edge])) {
                append(from[edge], to[edge]);
                append(to[edge], from[edge]);
            }
        }
        eliminateAll();
    }

    /** The vertices in the order of their elimination. */
    int[] order() {
        return order;
    }

    /** How many neighbours a vertex had when it was eliminated. */
    int degree(int vertex) {
        return degree[vertex];
    }

    int neighbour(int vertex, int i) {
        return neighbours[vertex][offset[vertex] + i];
    }

    private boolean areJoined(int a, int b) {
        for (int i = 0; i < degree[a]; i++) {
            if (neighbours[a][i] == b) {
                return true;
            }
        }
        return false;
    }

    private void append(int vertex, int neighbour) {
        if (degree[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], 2 * degree[vertex]);
        }
        neighbours[vertex][degree[vertex]++] = neighbour;
    }

    private void eliminateAll() {
        for (int vertex = 0; vertex < order.length; vertex++) {
            enqueue(vertex);
        }
        int least = 0;
        for (int step = 0; step < order.length; step++) {
            while (queueHead[least] == NONE) {
                least++;
            }
            int pivot = queueHead[least];
            dequeue(pivot);
            order[step] = pivot;
            for (int i = 0; i < degree[pivot]; i++) {
                int vertex = neighbours[pivot][i];
                dequeue(vertex);
                absorb(vertex, pivot);
                enqueue(vertex);
                least = Math.min(least, degree[vertex]);
            }
            if (degree[pivot] > EliminationPlan.LISTED_LENGTH) {
                int twins = eliminateTwins(pivot, step);
                step += twins;
                least = Math.max(least - twins, 0);
            }
        }
    }

    /** Eliminates the neighbours that have only the pivot's neighbours, as they cause no fill-in. Returns how many. */
    private int eliminateTwins(int pivot, int step) {
        int[] clique = neighbours[pivot];
        int twins = 0;
        stamp++;
        for (int i = 0; i < degree[pivot]; i++) {
            int vertex = clique[i];
            if (degree[vertex] == degree[pivot] - 1) {
                dequeue(vertex);
                seen[vertex] = stamp;
                clique[i] = clique[twins];
                clique[twins++] = vertex;
                order[step + twins] = vertex;
                neighbours[vertex] = clique;
                offset[vertex] = twins;
                degree[vertex] = degree[pivot] - twins;
            }
        }
        for (int i = twins; twins > 0 && i < degree[pivot]; i++) {
            int[] own = neighbours[clique[i]];
            dequeue(clique[i]);
            int kept = 0;
            for (int place = 0; place < degree[clique[i]]; place++) {
                if (seen[own[place]] != stamp) {
                    own[kept++] = own[place];
                }
            }
            degree[clique[i]] = kept;
            enqueue(clique[i]);
        }
        return twins;
    }

    /** Replaces the pivot among a vertex's neighbours by the pivot's own neighbours. */
    private void absorb(int vertex, int pivot) {
        int[] own = neighbours[vertex];
        stamp++;
        seen[vertex] = stamp;
        int place = 0;
        for (int i = 0; i < degree[vertex]; i++) {
            seen[own[i]] = stamp;
            if (own[i] == pivot) {
                place = i;
            }
        }
        own[place] = own[--degree[vertex]];
        int[] inherited = neighbours[pivot];
        for (int i = 0; i < degree[pivot]; i++) {
            if (seen[inherited[i]] != stamp) {
                append(vertex, inherited[i]);
            }
        }
    }

    private void enqueue(int vertex) {
        int queue = degree[vertex];
        previous[vertex] = queueTail[queue];
        next[vertex] = NONE;
        if (queueTail[queue] == NONE) {
            queueHead[queue] = vertex;
        } else {
            next[queueTail[queue]] = vertex;
        }
        queueTail[queue] = vertex;
    }

    private void dequeue(int vertex) {
        int queue = degree[vertex];
        if (previous[vertex] == NONE) {
            queueHead[queue] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] == NONE) {
            queueTail[queue] = previous[vertex];
        } else {
            previous[next[vertex]] = previous[vertex];
        }
    }
}
