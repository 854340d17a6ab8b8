package org.karez.simulation;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Storage;

/**
 * Detects volume errors in a tank's balance. As in EPANET, a tank is full or empty with no tolerance, and no step is
 * shorter than a second. So a tank that is just short of a limit goes on filling or draining for a whole step.
 */
final class TankBalanceMonitor {
    /** In cubic feet per second. */
    private static final double LEAST_FLOW = 1e-3;

    /** An error of up to this many seconds of flow is explained by rounding a step to whole seconds. */
    private static final int SECONDS_OF_ROUNDING = 2;

    /** The minimum error to report, as a fraction of the tank's volume. */
    private static final double LEAST_ERROR = 1e-3;

    /** For each tank, the volume error in cubic feet and the time at which it began. */
    private final Map<Integer, double[]> spilt = new TreeMap<>();

    private final Map<Integer, double[]> overdrawn = new TreeMap<>();

    /** Takes the state that has held for a step. */
    void inspect(HydraulicNetwork network, HydraulicSnapshot state, long seconds) {
        for (int node = network.topology().junctionCount; node < state.head.length; node++) {
            double inflow = state.demand[node];
            if (Math.abs(inflow) > LEAST_FLOW && network.storage(node) instanceof Storage.Tank tank) {
                double volume = tank.volumeAt(state.head[node]);
                double room = inflow > 0 ? tank.maximumVolume() - volume : volume - tank.minimumVolume();
                double excess = Math.abs(inflow) * (double) seconds - Math.max(room, 0);
                double rounding = SECONDS_OF_ROUNDING * (Math.abs(inflow) + Math.ulp(state.head[node]) * tank.area());
                if (excess > rounding && (inflow < 0 || !tank.canOverflow())) {
                    (inflow > 0 ? spilt : overdrawn)
                            .computeIfAbsent(node, absent -> new double[] {0, (double) state.time})[0] += excess;
                }
            }
        }
    }

    Stream<TimedProblem> problems(CompiledNetwork compiled) {
        return Stream.concat(
                problems(compiled, spilt, RunFault.TANK_SPILLS),
                problems(compiled, overdrawn, RunFault.TANK_OVERDRAWN));
    }

    private static Stream<TimedProblem> problems(
            CompiledNetwork compiled, Map<Integer, double[]> errors, RunFault fault) {
        Units units = compiled.units();
        return errors.keySet().stream()
                .filter(node -> compiled.hydraulics().storage(node) instanceof Storage.Tank tank
                        && errors.get(node)[0] > LEAST_ERROR * tank.maximumVolume())
                .map(node -> {
                    Node tank = compiled.numbering().nodes().get(node);
                    long time = (long) errors.get(node)[1];
                    String volume =
                            Numbers.plain(Numbers.rounded(errors.get(node)[0] * units.scale(Quantity.VOLUME), 3)) + " "
                                    + UnitLabels.of(Quantity.VOLUME, units);
                    return new TimedProblem(
                            time,
                            fault,
                            fault.warning(compiled.calendar().text(time), Names.of(tank), volume)
                                    .about(tank));
                });
    }
}
