package org.karez.editing.edit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Graph;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;

/**
 * Finds places for nodes that have none. A network with no map starts from pivot multidimensional scaling of its graph
 * distances (Brandes and Pich); otherwise new nodes start beside placed neighbours. Springs and local repulsion then
 * spread them.
 */
public final class AutoLayout {
    private static final int PIVOTS = 30;
    private static final double GOLDEN_ANGLE = 2.399963;
    private static final double REPELLED_WITHIN = 1.5;

    private final List<Node> nodes;
    private final int[][] neighbours;
    private final double[] x;
    private final double[] y;
    private final boolean[] fixed;

    /** The usual length of a link on the map, which is the unit of x and y. */
    private final double unit;

    private AutoLayout(Network network) {
        nodes = network.getNodes();
        neighbours = new Graph(network, link -> true).neighbours();
        x = new double[nodes.size()];
        y = new double[nodes.size()];
        fixed = new boolean[nodes.size()];
        unit = Links.usualSpan(network).orElse(network.getMap().getUnits() == MapUnits.DEGREES ? 0.001 : 100);
        for (int i = 0; i < fixed.length; i++) {
            Point place = nodes.get(i).getPosition();
            if (place != null) {
                fixed[i] = true;
                x[i] = place.x() / unit;
                y[i] = place.y() / unit;
            }
        }
    }

    /**
     * Computes positions, and leaves the model as it is. {@code progress} gets the fraction done, and may throw to
     * cancel.
     */
    public static Map<Node, Point> of(Network network, DoubleConsumer progress) {
        AutoLayout layout = new AutoLayout(network);
        if (network.getNodes().stream().allMatch(node -> node.getPosition() == null) && layout.x.length > 2) {
            layout.scale();
        } else {
            layout.grow();
        }
        int rounds = Math.clamp(3_000_000 / (layout.x.length + 1), 20, 300);
        for (int round = 0; round < rounds; round++) {
            progress.accept((double) round / rounds);
            layout.relax(0.02 + 0.5 * (rounds - round) / rounds);
        }
        Map<Node, Point> places = new LinkedHashMap<>();
        for (int i = 0; i < layout.x.length; i++) {
            if (!layout.fixed[i]) {
                places.put(
                        layout.nodes.get(i),
                        new Point(layout.x[i] * layout.unit, layout.y[i] * layout.unit).rounded(layout.unit / 100));
            }
        }
        return places;
    }

    /** Places nodes outwards from those already placed. A part with no placed node begins to the right of the rest. */
    private void grow() {
        boolean[] placed = fixed.clone();
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, x.length).filter(i -> fixed[i]).forEach(queue::add);
        double right = queue.stream().mapToDouble(i -> x[i]).max().orElse(0);
        double middle = queue.stream().mapToDouble(i -> y[i]).average().orElse(0);
        for (int next = 0; next < x.length; next++) {
            if (queue.isEmpty() && !placed[next]) {
                x[next] = right + 2;
                y[next] = middle++;
                placed[next] = true;
                queue.add(next);
            }
            while (!queue.isEmpty()) {
                int node = queue.remove();
                for (int other : neighbours[node]) {
                    if (!placed[other]) {
                        placed[other] = true;
                        x[other] = x[node] + Math.cos(other * GOLDEN_ANGLE);
                        y[other] = y[node] + Math.sin(other * GOLDEN_ANGLE);
                        queue.add(other);
                    }
                }
            }
        }
    }

    private void scale() {
        double[][] columns = centredSquaredDistances();
        double[] first = axis(columns, new double[columns.length]);
        double[] second = axis(columns, first);
        project(columns, first, x);
        project(columns, second, y);
        double length = IntStream.range(0, x.length)
                .boxed()
                .flatMapToDouble(i ->
                        IntStream.of(neighbours[i]).mapToDouble(j -> Math.hypot(x[i] - x[j], y[i] - y[j])))
                .average()
                .orElse(0);
        for (int i = 0; i < x.length; i++) {
            // Nodes that are alike in all distances would lie on each other.
            x[i] = (length > 0 ? x[i] / length : 0) + 0.3 * Math.cos(i * GOLDEN_ANGLE);
            y[i] = (length > 0 ? y[i] / length : 0) + 0.3 * Math.sin(i * GOLDEN_ANGLE);
        }
    }

    /** The double-centred squared distances from each pivot. A pivot is the node farthest from the earlier pivots. */
    private double[][] centredSquaredDistances() {
        double[][] columns = new double[Math.min(PIVOTS, x.length)][];
        int[] nearest = new int[x.length];
        Arrays.fill(nearest, Integer.MAX_VALUE);
        int pivot = 0;
        for (int p = 0; p < columns.length; p++) {
            int[] hops = Graph.hops(neighbours, pivot);
            int apart = IntStream.of(hops).max().orElse(0) + (int) Math.sqrt(x.length);
            Arrays.setAll(hops, i -> hops[i] < 0 ? apart : hops[i]);
            Arrays.setAll(nearest, i -> Math.min(nearest[i], hops[i]));
            double mean = IntStream.of(hops)
                    .mapToDouble(h -> (double) h * h)
                    .average()
                    .orElse(0);
            columns[p] =
                    IntStream.of(hops).mapToDouble(h -> (double) h * h - mean).toArray();
            pivot = IntStream.range(0, x.length)
                    .reduce((a, b) -> nearest[b] > nearest[a] ? b : a)
                    .orElse(0);
        }
        for (int i = 0; i < x.length; i++) {
            double sum = 0;
            for (double[] column : columns) {
                sum += column[i];
            }
            for (double[] column : columns) {
                column[i] -= sum / columns.length;
            }
        }
        return columns;
    }

    /** The main direction of the columns that is at right angles to another, by power iteration. */
    private static double[] axis(double[][] columns, double[] other) {
        double[][] products = Stream.of(columns)
                .map(a -> Stream.of(columns).mapToDouble(b -> dot(a, b)).toArray())
                .toArray(double[][]::new);
        double[] axis = IntStream.range(0, columns.length)
                .mapToDouble(i -> Math.sin(i * GOLDEN_ANGLE + 1))
                .toArray();
        for (int round = 0; round < 200; round++) {
            double[] next =
                    Stream.of(products).mapToDouble(row -> dot(row, axis)).toArray();
            double along = dot(next, other);
            Arrays.setAll(next, i -> next[i] - along * other[i]);
            double size = Math.sqrt(dot(next, next)) + Double.MIN_NORMAL;
            Arrays.setAll(axis, i -> next[i] / size);
        }
        return axis;
    }

    /**
     * Projects onto an axis. Squared distances square the aspect ratio; dividing by the root of the norm undoes that.
     */
    private static void project(double[][] columns, double[] axis, double[] into) {
        Arrays.setAll(
                into,
                i -> IntStream.range(0, axis.length)
                        .mapToDouble(p -> columns[p][i] * axis[p])
                        .sum());
        double root = Math.sqrt(Math.sqrt(dot(into, into))) + Double.MIN_NORMAL;
        Arrays.setAll(into, i -> into[i] / root);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Moves each free node by at most a step. */
    private void relax(double step) {
        Map<Long, List<Integer>> cells = new HashMap<>();
        for (int i = 0; i < x.length; i++) {
            cells.computeIfAbsent(cell(i, 0, 0), cell -> new ArrayList<>()).add(i);
        }
        for (int i = 0; i < x.length; i++) {
            if (fixed[i]) {
                continue;
            }
            double[] force = new double[2];
            for (int other : neighbours[i]) {
                push(force, i, other, 0.3 * (1 - distance(i, other)));
            }
            for (int around = 0; around < 9; around++) {
                List<Integer> near = cells.getOrDefault(cell(i, around % 3 - 1, around / 3 - 1), List.of());
                for (int other : near.subList(0, Math.min(near.size(), 50))) {
                    push(force, i, other, 0.1 * Math.max(REPELLED_WITHIN - distance(i, other), 0));
                }
            }
            double share = Math.min(1, step / (Math.hypot(force[0], force[1]) + Double.MIN_NORMAL));
            x[i] += share * force[0];
            y[i] += share * force[1];
        }
    }

    private long cell(int node, int right, int up) {
        return (Math.round(x[node] / REPELLED_WITHIN) + right) * 1_000_003 + Math.round(y[node] / REPELLED_WITHIN) + up;
    }

    private double distance(int a, int b) {
        return Math.sqrt((x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]));
    }

    private void push(double[] force, int node, int from, double strength) {
        double distance = distance(node, from);
        if (distance > 0) {
            force[0] += strength * (x[node] - x[from]) / distance;
            force[1] += strength * (y[node] - y[from]) / distance;
        }
    }
}
