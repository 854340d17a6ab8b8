package org.karez.components;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The search for the speeds of all variable-speed pumps at one time. Each group finds its speed in turn, and the sweep
 * is repeated until none changes (the Gauss-Seidel method). Groups that affect each other strongly would creep or
 * oscillate, so each sweep's changes are scaled by a factor that follows from the sweep before (Aitken's relaxation).
 */
final class SpeedSearch {
    private static final int MAXIMUM_SWEEPS = 60;

    /** The relaxation factor grows by at most this factor from one sweep to the next. */
    private static final double MAXIMUM_GROWTH = 10;

    /** A relaxation factor this close to 1 is not worth another solution. */
    private static final double NEGLIGIBLE = 0.05;

    private final List<PumpGroup> groups = new ArrayList<>();
    private int current;
    private int sweeps;

    /** The speeds at the start of this sweep; null before the first. */
    private double[] start;

    /** The changes of speed in the previous sweep; null in the first. */
    private double[] previousChanges;

    private double relaxation = 1;

    SpeedSearch(List<VariableSpeedPump> pumps) {
        Map<PumpTarget, List<VariableSpeedPump>> byTarget = new LinkedHashMap<>();
        for (VariableSpeedPump pump : pumps) {
            if (pump.isRunning()) {
                byTarget.computeIfAbsent(pump.target(), target -> new ArrayList<>())
                        .add(pump);
            }
        }
        byTarget.forEach((target, members) -> groups.add(new PumpGroup(target, members)));
    }

    /** Sets the next speeds to try, given the latest solution. Returns false when the search has ended. */
    boolean tryNext() {
        if (start == null) {
            boolean changed = move(new double[groups.size()], 0);
            start = speeds();
            if (changed) {
                return true;
            }
        }
        while (sweeps < MAXIMUM_SWEEPS) {
            for (; current < groups.size(); current++) {
                if (groups.get(current).tryNext()) {
                    return true;
                }
            }
            double[] changes = speeds();
            for (int i = 0; i < changes.length; i++) {
                changes[i] -= start[i];
            }
            if (Math.sqrt(dot(changes, changes)) < 10 * PumpGroup.SPEED_RESOLUTION) {
                return false;
            }
            if (beginSweep(changes)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether it has changed any speed by relaxation. */
    private boolean beginSweep(double[] changes) {
        sweeps++;
        current = 0;
        groups.forEach(PumpGroup::restart);
        // The first group searches before any other, so the speed that it starts from has no effect on a sweep.
        double[] others = changes.clone();
        others[0] = 0;
        relaxation = previousChanges == null || sweeps == MAXIMUM_SWEEPS ? 1 : nextRelaxation(others);
        previousChanges = others;
        boolean moved = relaxation != 1 && move(changes, relaxation - 1);
        start = speeds();
        return moved;
    }

    /** The secant estimate of the factor that would leave no change to make, up to the first speed limit. */
    private double nextRelaxation(double[] changes) {
        double shareRemoved = 1 - dot(changes, previousChanges) / dot(previousChanges, previousChanges);
        double factor = relaxation / Math.max(shareRemoved, 1 / MAXIMUM_GROWTH);
        for (int i = 1; i < changes.length; i++) {
            factor = Math.min(factor, 1 + groups.get(i).room(changes[i]));
        }
        return Math.abs(factor - 1) > NEGLIGIBLE ? factor : 1;
    }

    private boolean move(double[] changes, double factor) {
        boolean changed = false;
        for (int i = 0; i < changes.length; i++) {
            changed |= groups.get(i).runAt(groups.get(i).speed() + factor * changes[i]);
        }
        return changed;
    }

    private double[] speeds() {
        return groups.stream().mapToDouble(PumpGroup::speed).toArray();
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
