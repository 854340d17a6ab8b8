package org.karez.simulation;

import java.util.Optional;
import org.karez.model.Statistic;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/** Reduces all reporting periods to one. Flows count by their size, and a link is open if it was so half the time. */
final class PeriodStatistic {
    private static final Variable[] VARIABLES = Variable.values();

    private final Statistic mode;
    private final Period result;
    private final double[][] sum = new double[VARIABLES.length][];
    private final float[][] lowest = new float[VARIABLES.length][];
    private final float[][] highest = new float[VARIABLES.length][];
    private int count;

    PeriodStatistic(Simulation simulation, Statistic mode) {
        this.mode = mode;
        result = new Period(simulation.nodes().size(), simulation.links().size());
        result.setTime(simulation.times().reportStart());
        for (Variable variable : VARIABLES) {
            int length = result.column(variable).length;
            sum[variable.ordinal()] = new double[length];
            lowest[variable.ordinal()] = new float[length];
            highest[variable.ordinal()] = new float[length];
        }
    }

    void add(Period period) {
        for (Variable variable : VARIABLES) {
            int v = variable.ordinal();
            float[] column = period.column(variable);
            for (int i = 0; i < column.length; i++) {
                float value = switch (variable) {
                    case FLOW -> Math.abs(column[i]);
                    case STATUS -> LinkStatus.at((int) column[i]).isClosed() ? 0 : 1;
                    default -> column[i];
                };
                sum[v][i] += value;
                lowest[v][i] = count == 0 ? value : Math.min(lowest[v][i], value);
                highest[v][i] = count == 0 ? value : Math.max(highest[v][i], value);
            }
        }
        count++;
    }

    /** Absent if no period was reported. */
    Optional<Period> result() {
        for (Variable variable : VARIABLES) {
            int v = variable.ordinal();
            float[] column = result.column(variable);
            for (int i = 0; i < column.length; i++) {
                column[i] = switch (mode) {
                    case MINIMUM -> lowest[v][i];
                    case MAXIMUM -> highest[v][i];
                    case RANGE -> highest[v][i] - lowest[v][i];
                    case AVERAGE, NONE -> (float) (sum[v][i] / count);
                };
                if (variable == Variable.STATUS) {
                    column[i] = (column[i] < 0.5 ? LinkStatus.CLOSED : LinkStatus.OPEN).ordinal();
                }
            }
        }
        return count == 0 ? Optional.empty() : Optional.of(result);
    }
}
