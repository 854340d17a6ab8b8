package org.karez.simulation;

import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.solver.network.Bore;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;

/** For each link, indexed as in results, what turns the solver's flow, head loss and setting into reported values. */
final class LinkScales {
    /** g pi^2 / 8, so that the friction factor is this times h d^5 / (L q^2). */
    private static final double FRICTION = 39.725;

    final double[] velocity;
    final double[] headLoss;
    final double[] friction;
    final double[] setting;

    LinkScales(Simulation simulation) {
        HydraulicNetwork network = simulation.compiled.hydraulics();
        Units units = simulation.units();
        Pipes pipes = network.pipes();
        velocity = new double[simulation.solverLink.length];
        headLoss = new double[velocity.length];
        friction = new double[velocity.length];
        setting = new double[velocity.length];
        for (int i = 0; i < velocity.length; i++) {
            int link = simulation.solverLink[i];
            setting[i] = units.scale(Units.ofSetting(simulation.links().get(i)));
            headLoss[i] = units.scale(Quantity.LENGTH);
            if (network.topology().isPipe(link)) {
                velocity[i] = units.scale(Quantity.VELOCITY) / pipes.area(link);
                headLoss[i] = 1000 / pipes.length()[link];
                friction[i] = FRICTION * Math.pow(pipes.diameter()[link], 5) / pipes.length()[link];
            } else if (network.topology().isValve(link)) {
                velocity[i] = units.scale(Quantity.VELOCITY)
                        / Bore.area(network.valve(link).diameter());
            }
        }
    }
}
