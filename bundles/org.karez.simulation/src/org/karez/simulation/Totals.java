package org.karez.simulation;

import static org.karez.solver.quality.QualityNetwork.LITRES_PER_CUBIC_FOOT;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Pump;
import org.karez.model.units.Quantity;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.energy.EnergyMeter;
import org.karez.solver.energy.PumpUse;
import org.karez.solver.hydraulics.FlowBalance;
import org.karez.solver.network.Topology;
import org.karez.solver.quality.MassLedger;
import org.karez.solver.quality.QualityNetwork;
import org.karez.solver.quality.WaterQuality;

/** Puts the solver's totals into the model's units. */
final class Totals {
    /** The volume that one cubic foot per second delivers in an hour. */
    private static final double CUBIC_METRES = LITRES_PER_CUBIC_FOOT * 3600 / 1000;

    private static final double MILLION_GALLONS = 448.831 * 60 / 1e6;

    private Totals() {}

    /** The seconds that means are taken over. A single period counts as one hour. */
    static long span(CompiledNetwork compiled) {
        long duration = compiled.hydraulics().schedule().duration();
        return duration == 0 ? 3600 : duration;
    }

    static List<Outcome.PumpEnergy> pumps(CompiledNetwork compiled, EnergyMeter meter, long seconds) {
        Topology topology = compiled.hydraulics().topology();
        double hourlyVolume = compiled.units().isMetric() ? CUBIC_METRES : MILLION_GALLONS;
        List<Outcome.PumpEnergy> pumps = new ArrayList<>();
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            PumpUse use = meter.use(link - topology.firstPump, seconds);
            pumps.add(new Outcome.PumpEnergy(
                    (Pump) compiled.numbering().links().get(link),
                    100 * use.share(),
                    100 * use.efficiency(),
                    use.powerPerFlow() / hourlyVolume,
                    use.meanPower(),
                    use.peakPower(),
                    use.costPerDay()));
        }
        return List.copyOf(pumps);
    }

    static Outcome.FlowBalance flows(CompiledNetwork compiled, FlowBalance flows) {
        double scale = compiled.units().scale(Quantity.FLOW);
        return new Outcome.FlowBalance(
                scale * flows.inflow(),
                scale * flows.outflow(),
                scale * flows.consumers(),
                scale * flows.deficit(),
                scale * flows.emitters(),
                scale * flows.leakage(),
                scale * flows.storage());
    }

    static Outcome.MassBalance masses(CompiledNetwork compiled, WaterQuality quality, long seconds) {
        double scale = compiled.quality().substance() == QualityNetwork.Substance.CHEMICAL ? LITRES_PER_CUBIC_FOOT : 1;
        double perHour = scale * 3600 / (double) seconds;
        MassLedger ledger = quality.ledger();
        return new Outcome.MassBalance(
                scale * ledger.initial,
                scale * ledger.inflow,
                scale * ledger.outflow,
                scale * ledger.reacted,
                scale * quality.storedMass(),
                quality.parcelCount(),
                new Outcome.Rates(
                        perHour * ledger.inBulk,
                        perHour * ledger.atWalls,
                        perHour * ledger.inTanks,
                        perHour * ledger.fromSources));
    }
}
