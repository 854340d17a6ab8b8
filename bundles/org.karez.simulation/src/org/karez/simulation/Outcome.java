package org.karez.simulation;

import java.util.List;
import java.util.Optional;
import org.karez.model.Pump;
import org.karez.model.problem.Problem;

/**
 * How a run ended, and its totals, in the model's units.
 *
 * @param problems its warnings, one for each kind and element, and an error if it failed
 * @param steps how many times the network was balanced
 * @param trials the Newton iterations that this took
 * @param flowBalance absent if the hydraulics were replayed
 * @param massBalance absent if the model asks for no analysis of quality
 */
public record Outcome(
        List<Problem> problems,
        long steps,
        long trials,
        List<PumpEnergy> pumps,
        double demandCharge,
        Optional<FlowBalance> flowBalance,
        Optional<MassBalance> massBalance,
        List<ComponentResult> components) {

    /** Whether the run stopped before its end. The results up to then are valid. */
    public boolean failed() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** The cost of all pumping per day, and the demand charge. */
    public double energyCost() {
        return demandCharge + pumps.stream().mapToDouble(PumpEnergy::costPerDay).sum();
    }

    /**
     * One pump's use. Means are over the time that it ran.
     *
     * @param utilisation percent of the run
     * @param efficiency percent
     * @param energyPerVolume kWh per cubic metre or per million gallons
     * @param meanPower kW
     * @param peakPower kW
     */
    public record PumpEnergy(
            Pump pump,
            double utilisation,
            double efficiency,
            double energyPerVolume,
            double meanPower,
            double peakPower,
            double costPerDay) {
        /** In kWh. */
        public double energyPerDay() {
            return meanPower * 24 * utilisation / 100;
        }
    }

    /**
     * Mean flows.
     *
     * @param inflow from reservoirs and negative demands
     * @param outflow to consumers, emitters, leaks and reservoirs
     * @param deficit demand not met for want of pressure
     * @param storage net flow into tanks
     */
    public record FlowBalance(
            double inflow,
            double outflow,
            double consumers,
            double deficit,
            double emitters,
            double leakage,
            double storage) {
        /** Outflow plus the flow into storage, over inflow plus the flow out of storage. */
        public double ratio() {
            double in = inflow + Math.max(-storage, 0);
            double out = outflow + Math.max(storage, 0);
            return in == out ? 1 : in > 0 ? out / in : 0;
        }
    }

    /**
     * Masses: of a chemical in its own unit, of age or trace as quality times cubic feet.
     *
     * @param reacted negative for growth
     * @param parcels how many parcels of water the network held at the end
     */
    public record MassBalance(
            double initial, double inflow, double outflow, double reacted, double stored, int parcels, Rates rates) {
        public double ratio() {
            double in = initial + inflow + Math.max(-reacted, 0);
            return in == 0 ? 1 : (outflow + stored + Math.max(reacted, 0)) / in;
        }
    }

    /** The mean mass per hour that reacted (growth and decay both count as positive), or that sources added. */
    public record Rates(double bulk, double wall, double tank, double source) {}
}
