package org.karez.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SparseSystemTest {
    /** Up to 15 edges a vertex, so that some columns are too long to have their updates listed. */
    @Property(seed = "3", tries = 200)
    void recoversTheSolutionThatTheRightSideWasMadeFrom(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 90) int size,
            @ForAll @IntRange(min = 1, max = 15) int density) {
        Random random = new Random(seed);
        // Vertex number size has a known head.
        int[] from = random.ints((long) density * size, 0, size).toArray();
        int[] to = IntStream.of(from)
                .map(a -> (a + 1 + random.nextInt(size)) % (size + 1))
                .toArray();
        assertSolves(random, size, from, to);
    }

    private static void assertSolves(Random random, int size, int[] from, int[] to) {
        EliminationPlan plan = new EliminationPlan(size, from, to);
        SparseSystem system = new SparseSystem(plan, size + 1, 1, 1);
        double[] expected = random.doubles(size + 1, -10, 10).toArray();
        expected[size] = 0;
        for (int row = 0; row < size; row++) {
            system.diagonal[row] = 0.1;
            system.rightSide[row] = 0.1 * expected[row];
        }
        for (int edge = 0; edge < from.length; edge++) {
            int a = plan.row(from[edge]);
            int b = plan.row(to[edge]);
            double weight = random.nextDouble(0.1, 10);
            system.diagonal[a] += weight;
            system.diagonal[b] += weight;
            system.offDiagonal[plan.entry(a, b)] -= weight;
            system.rightSide[a] += weight * (expected[a] - expected[b]);
            system.rightSide[b] += weight * (expected[b] - expected[a]);
        }
        double[] solution = new double[size + 1];
        assertThat(system.solve(solution)).isEqualTo(SparseSystem.REGULAR);
        assertThat(solution).containsExactly(expected, within(1e-9));
    }

    /** A grid this large has long columns that share their rows, and some that do not. */
    @Test
    void solvesAGridWhoseSeparatorsFormPanels() {
        int side = 70;
        int[] from = IntStream.range(0, 2 * side * (side - 1))
                .map(i -> i % 2 == 0 ? i / 2 : i / 2 / (side - 1) + i / 2)
                .toArray();
        int[] to = IntStream.range(0, from.length)
                .map(i -> from[i] + (i % 2 == 0 ? side : 1))
                .toArray();
        assertSolves(new Random(1), side * side, from, to);
    }

    /** Mostly near neighbours, but some edges lead far ahead and far back, from one block into another. */
    @Property(seed = "4", tries = 3)
    void solvesANetworkOfSeveralBlocks(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 30_000;
        int[] from = random.ints(size * 5L / 4, 0, size).toArray();
        int[] to = IntStream.of(from)
                .map(a -> (a + 1 + random.nextInt(random.nextInt(20) == 0 ? size - 1 : 9)) % size)
                .toArray();
        assertSolves(random, size, from, to);
    }

    @Test
    void aTreeGetsNoFill() {
        int[] from = IntStream.range(1, 500).toArray();
        int[] to = IntStream.range(1, 500).map(vertex -> vertex / 3).toArray();
        assertThat(new EliminationPlan(500, from, to).entryRow).hasSize(499);
    }

    @Test
    void aZoneWithNoKnownHeadIsNamedByOneOfItsRows() {
        EliminationPlan plan = new EliminationPlan(3, new int[] {1}, new int[] {2});
        SparseSystem system = new SparseSystem(plan, 3, 1, 1);
        for (int row = 0; row < 3; row++) {
            system.diagonal[row] = 4;
        }
        system.offDiagonal[plan.entry(plan.row(1), plan.row(2))] = -4;
        assertThat(system.solve(new double[3])).isIn(plan.row(1), plan.row(2));
    }
}
