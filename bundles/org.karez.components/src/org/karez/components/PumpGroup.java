package org.karez.components;

import java.util.List;

/**
 * The running pumps that share a target, and the search for their common speed. It takes secant steps, and bisects when
 * those leave the bracket or are slow. Each pump keeps to its own limits.
 */
final class PumpGroup {
    /** A smaller change of relative speed is not tried. */
    static final double SPEED_RESOLUTION = 1e-7;

    private static final double FIRST_STEP = 0.05;
    private static final double MAXIMUM_STEP = 0.25;
    private static final int SECANT_STEPS = 6;

    private final PumpTarget target;
    private final List<VariableSpeedPump> pumps;
    private final double minimum;
    private final double maximum;
    private double speed;
    private int steps;
    private double previousSpeed;
    private double previousError;

    /** The bracket. An end is infinite until a speed on that side has been tried. */
    private double tooSlow;

    private double tooFast;

    PumpGroup(PumpTarget target, List<VariableSpeedPump> pumps) {
        this.target = target;
        this.pumps = pumps;
        minimum = pumps.stream()
                .mapToDouble(VariableSpeedPump::minimumSpeed)
                .min()
                .orElseThrow();
        maximum = pumps.stream()
                .mapToDouble(VariableSpeedPump::maximumSpeed)
                .max()
                .orElseThrow();
        speed = pumps.getFirst().startingSpeed();
        restart();
    }

    /** Forgets the bracket, which no longer holds once another group has changed its speed. */
    void restart() {
        steps = 0;
        tooSlow = Double.NEGATIVE_INFINITY;
        tooFast = Double.POSITIVE_INFINITY;
    }

    double speed() {
        return speed;
    }

    /** How many times a change of speed fits before the limit in its direction. */
    double room(double change) {
        return change == 0 ? Double.POSITIVE_INFINITY : ((change > 0 ? maximum : minimum) - speed) / change;
    }

    /** Returns whether any pump has changed its speed. */
    boolean runAt(double wanted) {
        speed = Math.clamp(wanted, minimum, maximum);
        boolean changed = false;
        for (VariableSpeedPump pump : pumps) {
            changed |= pump.runAt(speed);
        }
        return changed;
    }

    /** Sets the next speed to try. Returns false if the target is met, or if no other speed can come closer. */
    boolean tryNext() {
        // Where the pumps' ranges do not overlap, a step may change none of them, and the solution still holds.
        while (true) {
            double error = target.error();
            double next = nextSpeed(error);
            if (Math.abs(error) <= 1 || !(Math.abs(next - speed) >= SPEED_RESOLUTION)) {
                return false;
            }
            if (runAt(next)) {
                return true;
            }
        }
    }

    private double nextSpeed(double error) {
        VariableSpeedPump first = pumps.getFirst();
        if (steps++ > 0) {
            first.slope = (error - previousError) / (speed - previousSpeed);
        }
        previousSpeed = speed;
        previousError = error;
        if (error < 0) {
            tooSlow = speed;
        } else {
            tooFast = speed;
        }
        double step = first.slope > 0 ? Math.abs(error) / first.slope : steps == 1 ? FIRST_STEP : MAXIMUM_STEP;
        boolean slow = steps > SECANT_STEPS && steps % 2 == 0;
        double next = speed
                - Math.copySign(slow ? MAXIMUM_STEP : Math.clamp(step, 2 * SPEED_RESOLUTION, MAXIMUM_STEP), error);
        if (Double.isFinite(tooFast - tooSlow) && (slow || next <= tooSlow || next >= tooFast)) {
            next = (tooSlow + tooFast) / 2;
        }
        return Math.clamp(next, minimum, maximum);
    }
}
