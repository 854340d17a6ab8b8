package org.karez.solver.quality;

import java.util.List;
import org.karez.solver.network.HydraulicNetwork;

/** Applies the reaction laws of plug-in components together with the built-in reactions. */
final class CustomReactions implements Reactions {
    private final Reactions usual;
    private final List<CustomReactionLaw> laws;
    private final HydraulicNetwork network;
    private final NetworkWater water;
    private final double[] velocity;
    private final double[] rate;

    CustomReactions(Reactions usual, List<CustomReactionLaw> laws, HydraulicNetwork network, NetworkWater water) {
        this.usual = usual;
        this.laws = laws;
        this.network = network;
        this.water = water;
        velocity = new double[network.topology().linkCount];
        rate = new double[network.topology().linkCount];
    }

    @Override
    public void follow(float[] flow) {
        usual.follow(flow);
        for (CustomReactionLaw law : laws) {
            if (!law.inTank()) {
                velocity[law.place()] =
                        Math.abs(flow[law.place()]) / network.pipes().area(law.place());
            }
        }
    }

    @Override
    public void react(long seconds) {
        usual.react(seconds);
        for (CustomReactionLaw law : laws) {
            TankContents tank = law.inTank() ? water.inTank[law.place() - network.topology().junctionCount] : null;
            if (tank != null) {
                double changed = react(tank.parcels, law, 0, seconds);
                water.ledger.inTanks += water.ledger.reporting ? changed : 0;
            } else if (!law.inTank()) {
                Parcels parcels = water.inLink[law.place()];
                double changed = react(parcels, law, velocity[law.place()], seconds);
                water.ledger.inBulk += water.ledger.reporting ? changed : 0;
                rate[law.place()] = changed == 0 ? 0 : changed / parcels.volume() / (double) seconds;
            }
        }
    }

    /** Returns the mass that reacted. Growth and decay both count as positive. */
    private double react(Parcels parcels, CustomReactionLaw law, double speed, long seconds) {
        double[] data = parcels.data;
        double changed = 0;
        for (int at = parcels.front; at < parcels.end; at += 2) {
            double before = data[at + 1];
            data[at + 1] = Math.max(before + law.rate().applyAsDouble(before, speed) * (double) seconds, 0);
            water.ledger.reacted += (before - data[at + 1]) * data[at];
            changed += Math.abs(before - data[at + 1]) * data[at];
        }
        return changed;
    }

    @Override
    public double rate(int link) {
        return usual.rate(link) + rate[link];
    }
}
