package org.karez.solver.energy;

import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.Topology;

/** Adds up the energy of one run. */
public final class EnergyMeter {

    private static final double LEAST_FLOW = 1e-6;

    private final Account[] accounts;
    private HydraulicNetwork network;
    private EnergyNetwork energy;
    private double peakPower;

    /** Integrals over the hours that a pump ran. */
    private static final class Account {
        double hours;
        double efficiency;
        double powerPerFlow;
        double energy;
        double cost;
        double peakPower;
    }

    public EnergyMeter(HydraulicNetwork network, EnergyNetwork energy) {
        this.network = network;
        this.energy = energy;
        accounts = new Account[energy.pumps().size()];
        for (int pump = 0; pump < accounts.length; pump++) {
            accounts[pump] = new Account();
        }
    }

    /** Adds the energy that the pumps use while a hydraulic state holds for {@code seconds}. */
    public void add(HydraulicSnapshot state, long seconds) {
        Topology topology = network.topology();
        long period = network.schedule().patternPeriod(state.time);
        double hours = seconds / 3600.0;
        double totalPower = 0;
        for (int pump = 0; pump < accounts.length; pump++) {
            int link = topology.firstPump + pump;
            if (state.closed[link]) {
                continue;
            }
            EnergyNetwork.Drive drive = energy.pumps().get(pump);
            double flow = Math.abs(state.flow[link]);
            double efficiency = drive.efficiencyAt(flow, state.setting[link]);
            double power = energy.power(flow, state.lift[pump]) / efficiency;
            Account account = accounts[pump];
            account.hours += hours;
            account.efficiency += efficiency * hours;
            account.powerPerFlow += power / Math.max(flow, LEAST_FLOW) * hours;
            account.energy += power * hours;
            account.cost += power * hours * drive.price() * drive.pricePattern().at(period);
            account.peakPower = Math.max(account.peakPower, power);
            totalPower += power;
        }
        peakPower = Math.max(peakPower, totalPower);
    }

    /** Continues with the values of a revised model, and keeps the totals so far. */
    public void follow(HydraulicNetwork revised, EnergyNetwork revisedEnergy) {
        network = revised;
        energy = revisedEnergy;
    }

    /** A pump's energy figures for a run whose duration is {@code seconds}. */
    public PumpUse use(int pump, long seconds) {
        Account account = accounts[pump];
        if (account.hours == 0) {
            return new PumpUse(0, 0, 0, 0, 0, 0);
        }
        double hours = seconds / 3600.0;
        return new PumpUse(
                account.hours / hours,
                account.efficiency / account.hours,
                account.powerPerFlow / account.hours,
                account.energy / account.hours,
                account.peakPower,
                account.cost * 24 / hours);
    }

    /** The charge for the highest power of all pumps together. */
    public double demandCharge() {
        return peakPower * energy.demandCharge();
    }
}
