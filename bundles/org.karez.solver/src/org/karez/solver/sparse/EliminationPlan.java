package org.karez.solver.sparse;

import java.util.Arrays;

/**
 * The order of elimination and the places of the factor's entries: all that depends on the graph alone. Immutable.
 *
 * <p>Rows are sorted by their height in the elimination tree and then by their number of entries. Neighbouring rows
 * are then independent and alike, so the processor overlaps their work and predicts their branches. A large network is
 * first cut into blocks that fit the processor's cache.
 */
public final class EliminationPlan {
    /** Columns up to this length have the targets of their updates listed; for longer ones the list would be huge. */
    static final int LISTED_LENGTH = 24;

    private static final int BLOCK_ROWS = 8192;

    final int size;

    /**
     * The number of columns whose updates are listed. Later ones are long or depend on long ones, and stay in
     * elimination order for {@link Panel}.
     */
    final int listedColumns;

    final int longestColumn;

    /** Where each column's entries below the diagonal begin, and where the last one's end. */
    final int[] columnStart;

    final int[] entryRow;

    /** For each pair of entries in each short column, the entry that their product updates. */
    final int[] updateTarget;

    private final int[] rowOfVertex;

    /** Plans for a graph. Edges with an end at or beyond {@code size} touch only the diagonal. */
    public EliminationPlan(int size, int[] from, int[] to) {
        this.size = size;
        MinimumDegree graph = new MinimumDegree(size, from, to);
        int[] height = heights(graph);
        int[] vertexOfRow = sort(graph, height);
        int listed = 0;
        int longest = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            listed += height[vertex] < size ? 1 : 0;
            longest = Math.max(longest, graph.degree(vertex));
        }
        listedColumns = listed;
        longestColumn = longest;
        rowOfVertex = new int[size];
        columnStart = new int[size + 1];
        for (int row = 0; row < size; row++) {
            rowOfVertex[vertexOfRow[row]] = row;
            columnStart[row + 1] = columnStart[row] + graph.degree(vertexOfRow[row]);
        }
        entryRow = new int[columnStart[size]];
        for (int column = 0; column < size; column++) {
            int start = columnStart[column];
            for (int entry = start; entry < columnStart[column + 1]; entry++) {
                entryRow[entry] = rowOfVertex[graph.neighbour(vertexOfRow[column], entry - start)];
            }
            Arrays.sort(entryRow, start, columnStart[column + 1]);
        }
        updateTarget = listUpdates();
    }

    /** The row of a vertex. Vertices beyond the unknowns keep their number. */
    public int row(int vertex) {
        return vertex < size ? rowOfVertex[vertex] : vertex;
    }

    /** The entry that joins two rows. If either is beyond the unknowns it is a spare entry that nothing reads. */
    public int entry(int rowA, int rowB) {
        int column = Math.min(rowA, rowB);
        int row = Math.max(rowA, rowB);
        return row >= size
                ? entryRow.length
                : Arrays.binarySearch(entryRow, columnStart[column], columnStart[column + 1], row);
    }

    /** Each vertex's height in the elimination tree. Columns whose updates are not listed all get {@code size}. */
    private int[] heights(MinimumDegree graph) {
        int[] height = new int[size];
        for (int vertex : graph.order()) {
            height[vertex] = graph.degree(vertex) > LISTED_LENGTH ? size : height[vertex];
            for (int i = 0; i < graph.degree(vertex); i++) {
                int above = graph.neighbour(vertex, i);
                height[above] = Math.clamp(height[vertex] + 1L, height[above], size);
            }
        }
        return height;
    }

    private int[] sort(MinimumDegree graph, int[] height) {
        int[] degree = new int[size];
        int[] vertices = new int[size];
        int count = 0;
        for (int vertex = 0; vertex < size; vertex++) {
            if (height[vertex] < size) {
                vertices[count++] = vertex;
                degree[vertex] = graph.degree(vertex);
            }
        }
        for (int vertex : graph.order()) {
            if (height[vertex] == size) {
                vertices[count++] = vertex;
            }
        }
        return countingSort(countingSort(countingSort(vertices, degree), height), blocks(graph, height));
    }

    /**
     * Assigns vertices to cache blocks by number, as files list neighbours together. No block precedes one it needs.
     */
    private int[] blocks(MinimumDegree graph, int[] height) {
        int[] block = new int[size];
        for (int vertex : graph.order()) {
            block[vertex] = Math.max(block[vertex], (height[vertex] == size ? size : vertex) / BLOCK_ROWS);
            for (int i = 0; i < graph.degree(vertex); i++) {
                int above = graph.neighbour(vertex, i);
                block[above] = Math.max(block[above], block[vertex]);
            }
        }
        return block;
    }

    private int[] countingSort(int[] vertices, int[] key) {
        int[] start = new int[size + 2];
        for (int vertex : vertices) {
            start[key[vertex] + 1]++;
        }
        for (int value = 0; value < size; value++) {
            start[value + 1] += start[value];
        }
        int[] sorted = new int[size];
        for (int vertex : vertices) {
            sorted[start[key[vertex]]++] = vertex;
        }
        return sorted;
    }

    private int[] listUpdates() {
        int count = 0;
        for (int column = 0; column < listedColumns; column++) {
            int length = columnStart[column + 1] - columnStart[column];
            count += length * (length - 1) / 2;
        }
        int[] targets = new int[count];
        int update = 0;
        for (int column = 0; column < listedColumns; column++) {
            int end = columnStart[column + 1];

            for (int a = columnStart[column]; a < end; a++) {
                int target = columnStart[entryRow[a]];
                for (int b = a + 1; b < end; b++) {
                    while (entryRow[target] != entryRow[b]) {
                        target++;
                    }
                    targets[update++] = target;
                }
            }
        }
        return targets;
    }
}
