package org.karez.solver.network;

/**
 * Straight lines between points. The points stay as typed; arguments and results are in the solver's units.
 *
 * @param xScale typed units of x per solver unit
 * @param yScale typed units of y per solver unit
 */
public record Curve(double[] typedX, double[] typedY, double xScale, double yScale) {
    public int size() {
        return typedX.length;
    }

    public double x(int point) {
        return typedX[point] / xScale;
    }

    public double y(int point) {
        return typedY[point] / yScale;
    }

    /** The value at x. It is constant beyond the ends of the curve. */
    public double at(double x) {
        return interpolate(typedX, typedY, x * xScale) / yScale;
    }

    /** The x at which a rising curve has a value. */
    public double inverseAt(double y) {
        return interpolate(typedY, typedX, y * yScale) / xScale;
    }

    /** The first point of the segment that holds x. The first and last segments extend without limit. */
    public int segmentAt(double x) {
        double typed = x * xScale;
        int segment = 0;
        while (segment + 2 < typedX.length && typedX[segment + 1] < typed) {
            segment++;
        }
        return segment;
    }

    public double slope(int segment) {
        return (typedY[segment + 1] - typedY[segment]) / (typedX[segment + 1] - typedX[segment]) * xScale / yScale;
    }

    /** The value of a segment's line at x = 0. */
    public double intercept(int segment) {
        return y(segment) - slope(segment) * x(segment);
    }

    private static double interpolate(double[] xs, double[] ys, double x) {
        if (x <= xs[0]) {
            return ys[0];
        }
        for (int i = 1; i < xs.length; i++) {
            if (xs[i] >= x) {
                return ys[i] - (xs[i] - x) * (ys[i] - ys[i - 1]) / (xs[i] - xs[i - 1]);
            }
        }
        return ys[ys.length - 1];
    }
}
