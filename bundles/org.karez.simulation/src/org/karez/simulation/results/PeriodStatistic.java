package org.karez.simulation.results;

import java.util.Arrays;
import java.util.Optional;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.variables.Recording;

/**
 * Reduces periods to one statistic. Flows count by absolute value, and a link is open if it was open half the time. A
 * value that is missing at some time has no minimum and no range; its mean and its maximum are of the other times.
 */
@Internal
public final class PeriodStatistic {
    private static final Variable[] VARIABLES = Variable.values();

    private final Period lowest;
    private final Period highest;
    private final double[][] sum = new double[VARIABLES.length][];
    private final double[][] weights = new double[VARIABLES.length][];
    /** By node, the time at which its pressure first had its minimum, or was first cut off; and its maximum. */
    final long[] lowestPressureAt;

    final long[] highestPressureAt;

    private final int nodes;
    private final int links;
    private long start = -1;

    /** The extra variables. Their extremes and means are taken over the times at which they have a value. */
    private Recording recording;

    private double[] recordedSum = {};
    private double[] recordedWeight = {};

    public PeriodStatistic(int nodes, int links) {
        this.nodes = nodes;
        this.links = links;
        lowestPressureAt = new long[nodes];
        highestPressureAt = new long[nodes];
        lowest = new Period(nodes, links);
        highest = new Period(nodes, links);
        for (Variable variable : VARIABLES) {
            Arrays.fill(lowest.column(variable), Float.POSITIVE_INFINITY);
            Arrays.fill(highest.column(variable), Float.NaN);
            sum[variable.ordinal()] = new double[lowest.column(variable).length];
            weights[variable.ordinal()] = new double[lowest.column(variable).length];
        }
    }

    /** Adds a period. Its weight affects only the mean. */
    public void add(Period period, double weight) {
        if (start < 0) {
            begin(period);
        }
        addRecorded(period.recorded(), weight);
        timePressures(period);
        for (Variable variable : VARIABLES) {
            int v = variable.ordinal();
            float[] column = period.column(variable);
            float[] low = lowest.column(variable);
            float[] high = highest.column(variable);
            double[] sums = sum[v];
            double[] totals = weights[v];
            boolean isFlow = variable == Variable.FLOW;
            boolean isStatus = variable == Variable.STATUS;
            for (int i = 0; i < column.length; i++) {
                float value = isFlow
                        ? Math.abs(column[i])
                        : isStatus ? (LinkStatus.at((int) column[i]).isClosed() ? 0 : 1) : column[i];
                low[i] = Math.min(low[i], value);
                if (!Float.isNaN(value)) {
                    sums[i] += weight * value;
                    totals[i] += weight;
                    high[i] = high[i] >= value ? high[i] : value;
                }
            }
        }
    }

    /** It must come before the period's values are taken into the extremes. */
    private void timePressures(Period period) {
        float[] pressures = period.column(Variable.PRESSURE);
        float[] low = lowest.column(Variable.PRESSURE);
        float[] high = highest.column(Variable.PRESSURE);
        for (int node = 0; node < pressures.length; node++) {
            if (!(pressures[node] >= low[node]) && !Float.isNaN(low[node])) {
                lowestPressureAt[node] = period.time();
            }
            if (!(pressures[node] <= high[node]) && !Float.isNaN(pressures[node])) {
                highestPressureAt[node] = period.time();
            }
        }
    }

    private void begin(Period first) {
        start = first.time();
        recording = first.recording();
        Arrays.fill(lowest.attach(recording), Float.NaN);
        Arrays.fill(highest.attach(recording), Float.NaN);
        recordedSum = new double[first.recorded().length];
        recordedWeight = new double[recordedSum.length];
    }

    private void addRecorded(float[] values, double weight) {
        float[] low = lowest.recorded();
        float[] high = highest.recorded();
        for (int i = 0; i < values.length; i++) {
            if (!Float.isNaN(values[i])) {
                low[i] = low[i] <= values[i] ? low[i] : values[i];
                high[i] = high[i] >= values[i] ? high[i] : values[i];
                recordedSum[i] += weight * values[i];
                recordedWeight[i] += weight;
            }
        }
    }

    private static float reduce(Statistic mode, float low, float high, double sum, double weight) {
        return switch (mode) {
            case MINIMUM -> low;
            case MAXIMUM -> high;
            case RANGE -> high - low;
            case AVERAGE, NONE -> weight > 0 ? (float) (sum / weight) : high;
        };
    }

    /** Absent if there was no period. Where all weights are zero, as in a steady state, the mean is the maximum. */
    public Optional<Period> result(Statistic mode) {
        Period result = new Period(nodes, links);
        result.setTime(start);
        for (Variable variable : VARIABLES) {
            int v = variable.ordinal();
            float[] column = result.column(variable);
            for (int i = 0; i < column.length; i++) {
                column[i] =
                        reduce(mode, lowest.column(variable)[i], highest.column(variable)[i], sum[v][i], weights[v][i]);
                if (variable == Variable.STATUS) {
                    column[i] = (column[i] < 0.5 ? LinkStatus.CLOSED : LinkStatus.OPEN).ordinal();
                }
            }
        }
        float[] recorded = result.attach(recording);
        for (int i = 0; i < recorded.length; i++) {
            recorded[i] = reduce(mode, lowest.recorded()[i], highest.recorded()[i], recordedSum[i], recordedWeight[i]);
        }
        return start < 0 ? Optional.empty() : Optional.of(result);
    }
}
