package org.karez.solver.hydraulics;

import java.util.Arrays;
import org.karez.solver.network.Bore;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Pump;
import org.karez.solver.network.Status;
import org.karez.solver.network.Topology;
import org.karez.solver.network.Valve;

/** The initial state of every run of a network, and the lists of elements that need special treatment. Immutable. */
final class InitialState {
    final Status[] status;
    final double[] setting;
    final double[] flow;

    /** The links that end at a reservoir or a tank. */
    final int[] storageLinks;

    /** The only links that {@link StatusChecks} can change, besides valves with laws of their own. */
    final int[] switchingLinks;

    final Leaks.Cracks cracks;

    InitialState(HydraulicNetwork network) {
        Topology topology = network.topology();
        status = new Status[topology.linkCount];
        setting = new double[topology.linkCount];
        flow = new double[topology.linkCount];
        startLinks(network);
        int[] atStorage = new int[topology.linkCount];
        int[] switching = new int[topology.linkCount];
        int atStorageCount = 0;
        int switchingCount = 0;
        for (int link = 0; link < topology.linkCount; link++) {
            if (!topology.isJunction(topology.from[link]) || !topology.isJunction(topology.to[link])) {
                atStorage[atStorageCount++] = link;
            }
            if (StatusChecks.concern(network, link)) {
                switching[switchingCount++] = link;
            }
        }
        storageLinks = Arrays.copyOf(atStorage, atStorageCount);
        switchingLinks = Arrays.copyOf(switching, switchingCount);
        cracks = Leaks.cracksOf(network);
    }

    /** Pipes and valves start at one foot per second, pumps at their design flow. */
    private void startLinks(HydraulicNetwork network) {
        Topology topology = network.topology();
        Pipes pipes = network.pipes();
        for (int link = 0; link < topology.firstPump; link++) {
            start(network, link, pipes.roughness()[link], pipes.area(link));
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            Pump pump = network.pump(link);
            double speed = pump.closed() ? 0 : pump.speed();
            start(network, link, speed, speed * pump.curve().designFlow());
        }
        for (int link = topology.firstValve; link < topology.linkCount; link++) {
            Valve valve = network.valve(link);
            start(network, link, valve.setting(), Bore.area(valve.diameter()));
        }
    }

    private void start(HydraulicNetwork network, int link, double firstSetting, double firstFlow) {
        status[link] = network.initialStatus(link);
        setting[link] = firstSetting;
        flow[link] = status[link].isClosed() ? NumericLimits.TRICKLE : firstFlow;
    }
}
