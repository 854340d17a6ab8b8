package org.karez.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each lane has its own system on one grid, which is large enough for several blocks and for panels. */
class VectorEliminationTest {
    private static final int SIDE = 95;
    private static final int SIZE = SIDE * SIDE;
    private static final int[] FROM = IntStream.range(0, 2 * SIDE * (SIDE - 1))
            .map(i -> i % 2 == 0 ? i / 2 : i / 2 / (SIDE - 1) + i / 2)
            .toArray();
    private static final int[] TO = IntStream.range(0, FROM.length)
            .map(i -> FROM[i] + (i % 2 == 0 ? SIDE : 1))
            .toArray();
    private static final EliminationPlan PLAN = new EliminationPlan(SIZE, FROM, TO);
    private static final int WIDTH = vectorWidth();

    /** By reflection, because tests are compiled without the incubating module. */
    private static int vectorWidth() {
        try {
            Object species = Class.forName("jdk.incubator.vector.DoubleVector")
                    .getField("SPECIES_PREFERRED")
                    .get(null);
            return (int) Class.forName("jdk.incubator.vector.VectorSpecies")
                    .getMethod("length")
                    .invoke(species);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private static double[] solutionOf(int lane) {
        return new Random(lane).doubles(SIZE, -10, 10).toArray();
    }

    /** A system whose right side is made from the lane's solution. */
    private static SparseSystem systemOf(int lane) {
        SparseSystem system = new SparseSystem(PLAN, SIZE, 1, 1e6);
        double[] solution = solutionOf(lane);
        Random random = new Random(100 + lane);
        for (int row = 0; row < SIZE; row++) {
            system.diagonal[row] = 0.1;
            system.rightSide[row] = 0.1 * solution[row];
        }
        for (int edge = 0; edge < FROM.length; edge++) {
            int a = PLAN.row(FROM[edge]);
            int b = PLAN.row(TO[edge]);
            double weight = random.nextDouble(0.1, 10);
            system.diagonal[a] += weight;
            system.diagonal[b] += weight;
            system.offDiagonal[PLAN.entry(a, b)] -= weight;
            system.rightSide[a] += weight * (solution[a] - solution[b]);
            system.rightSide[b] += weight * (solution[b] - solution[a]);
        }
        return system;
    }

    private static void spread(double[] values, double[] lanes, int lane) {
        for (int i = 0; i < values.length; i++) {
            lanes[i * WIDTH + lane] = values[i];
        }
    }

    /** The first lane gets a negative pivot in some rows, and each other lane must still find its solution. */
    private static void assertLanesSolve(int... singularRows) {
        SparseSystem[] alone = IntStream.range(0, WIDTH)
                .mapToObj(VectorEliminationTest::systemOf)
                .toArray(SparseSystem[]::new);
        IntStream.of(singularRows).forEach(row -> alone[0].diagonal[row] = -1);
        SparseSystem together = new SparseSystem(PLAN, SIZE, WIDTH, 1e6);
        for (int lane = 0; lane < WIDTH; lane++) {
            spread(alone[lane].diagonal, together.diagonal, lane);
            spread(alone[lane].offDiagonal, together.offDiagonal, lane);
            spread(alone[lane].rightSide, together.rightSide, lane);
        }
        double[] solutions = new double[SIZE * WIDTH];
        int[] named = new int[WIDTH];

        new VectorElimination(together).solve(solutions, named);

        for (int lane = 0; lane < WIDTH; lane++) {
            int expectedRow = lane == 0 && singularRows.length > 0 ? singularRows[0] : SparseSystem.REGULAR;
            double[] scalar = new double[SIZE];
            assertThat(alone[lane].solve(scalar)).isEqualTo(expectedRow);
            assertThat(named[lane]).isEqualTo(expectedRow);
            assertThat(IntStream.iterate(lane, at -> at < solutions.length, at -> at + WIDTH)
                            .mapToDouble(at -> solutions[at])
                            .toArray())
                    .isEqualTo(scalar);
            if (expectedRow == SparseSystem.REGULAR) {
                assertThat(scalar).containsExactly(solutionOf(lane), within(1e-9));
            }
        }
    }

    @Test
    void everyLaneRecoversItsSolutionWithTheSameBitsAsPanels() {
        assertThat(PLAN.listedColumns).as("columns before the panels").isLessThan(SIZE - 100);

        assertLanesSolve();
    }

    @Test
    void theFirstNegativePivotIsNamedAndHarmsNoOtherLane() {
        assertLanesSolve(40, 50, SIZE - 10);
        assertLanesSolve(SIZE - 20, SIZE - 10);
    }
}
