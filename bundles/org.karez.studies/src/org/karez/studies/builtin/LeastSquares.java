package org.karez.studies.builtin;

import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The Levenberg-Marquardt method, starting from zero. All evaluations of a round are requested at once. */
final class LeastSquares {
    static final int MOST_ROUNDS = 20;
    private static final double PROBE = 0.01;
    private static final double[] DAMPINGS = {1e-6, 1e-4, 1e-3, 1e-2, 0.1, 1, 10, 100};

    /** A weak regularisation towards zero, which affects only the unknowns that the errors do not depend on. */
    private static final double PULL = 1e-4;

    private LeastSquares() {}

    /**
     * The function gives the errors at each of several points, or null for one that fails. No unknown exceeds the
     * bound.
     */
    static double[] minimise(int unknowns, double bound, Function<List<double[]>, List<double[]>> errorsAt) {
        double[] best = new double[unknowns];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] here = best;
            List<double[]> probed = errorsAt.apply(IntStream.rangeClosed(0, unknowns)
                    .mapToObj(probe -> IntStream.range(0, unknowns)
                            .mapToDouble(i -> here[i] + (i == probe ? PROBE : 0))
                            .toArray())
                    .toList());
            double[] errors = probed.getLast();
            double[][] slopes = probed.stream()
                    .limit(unknowns)
                    .map(each -> IntStream.range(0, errors.length)
                            .mapToDouble(i -> each == null ? 0 : (each[i] - errors[i]) / PROBE)
                            .toArray())
                    .toArray(double[][]::new);
            List<double[]> candidates = DoubleStream.of(DAMPINGS)
                    .mapToObj(damping -> step(here, slopes, errors, damping, bound))
                    .toList();
            List<double[]> outcomes = errorsAt.apply(candidates);
            double before = cost(here, errors);
            double least = before;
            for (int i = 0; i < candidates.size(); i++) {
                if (outcomes.get(i) != null && cost(candidates.get(i), outcomes.get(i)) < least) {
                    least = cost(candidates.get(i), outcomes.get(i));
                    best = candidates.get(i);
                }
            }
            if (least > 0.999 * before) {
                break;
            }
        }
        return best;
    }

    private static double cost(double[] point, double[] errors) {
        return dot(errors, errors) + PULL * dot(point, point);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    /** The normal equations are positive definite, so Gauss-Jordan elimination needs no pivoting. */
    private static double[] step(double[] from, double[][] slopes, double[] errors, double damping, double bound) {
        int size = from.length;
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                rows[i][j] = dot(slopes[i], slopes[j]);
            }
            rows[i][i] = rows[i][i] * (1 + damping) + PULL;
            rows[i][size] = -dot(slopes[i], errors) - PULL * from[i];
        }
        for (int pivot = 0; pivot < size; pivot++) {
            for (int i = 0; i < size; i++) {
                double factor = i == pivot ? 0 : rows[i][pivot] / rows[pivot][pivot];
                for (int j = pivot; j <= size; j++) {
                    rows[i][j] -= factor * rows[pivot][j];
                }
            }
        }
        return IntStream.range(0, size)
                .mapToDouble(i -> Math.clamp(from[i] + rows[i][size] / rows[i][i], -bound, bound))
                .toArray();
    }
}
