package org.karez.solver.hydraulics;

import org.karez.solver.network.Bore;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Pump;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Snapshot;
import org.karez.solver.network.Status;
import org.karez.solver.network.Storage;
import org.karez.solver.network.Topology;
import org.karez.solver.network.Valve;

/** What changes during a run. Values of nodes are stored by row, so that the equations solve straight into them. */
final class State {
    final HydraulicNetwork network;
    final Topology topology;
    final int[] row;
    final Devices devices;

    long time;

    final double[] head;

    /** What consumers ask for, at junctions. */
    final double[] demand;

    /** What leaves the network: to consumers, emitters and leaks at a junction, or into a reservoir or tank. */
    final double[] outflow;

    /** Of tanks. */
    final double[] volume;

    /** The sum of all positive categories of demand. */
    double systemDemand;

    final double[] flow;
    final double[] setting;
    final boolean[] closed;
    private final Status[] status;
    private final Devices.Passage[] passages;

    State(HydraulicSolver solver, Devices devices) {
        this.devices = devices;
        passages = devices.byValve(solver.network.topology());
        network = solver.network;
        topology = network.topology();
        row = solver.row;
        head = new double[topology.nodeCount];
        demand = new double[topology.junctionCount];
        outflow = new double[topology.nodeCount];
        volume = new double[topology.nodeCount];
        flow = new double[topology.linkCount];
        setting = new double[topology.linkCount];
        closed = new boolean[topology.linkCount];
        status = new Status[topology.linkCount];
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            startStorage(node);
        }
        startLinks();
    }

    void startStorage(int node) {
        Storage storage = network.storage(node);
        head[node] = storage.initialHead();
        volume[node] = storage instanceof Storage.Tank tank ? tank.initialVolume() : 0;
    }

    /** Takes over from a run with other values. A tank keeps its level, unless its initial level is another. */
    void continueFrom(State earlier) {
        time = earlier.time;
        systemDemand = earlier.systemDemand;
        System.arraycopy(earlier.head, 0, head, 0, topology.junctionCount);
        System.arraycopy(earlier.demand, 0, demand, 0, demand.length);
        System.arraycopy(earlier.outflow, 0, outflow, 0, outflow.length);
        System.arraycopy(earlier.flow, 0, flow, 0, flow.length);
        System.arraycopy(earlier.closed, 0, closed, 0, closed.length);
        System.arraycopy(earlier.status, 0, status, 0, status.length);
        System.arraycopy(
                earlier.setting, topology.firstPump, setting, topology.firstPump, setting.length - topology.firstPump);
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            if (network.storage(node) instanceof Storage.Tank now
                    && earlier.network.storage(node) instanceof Storage.Tank before) {
                continueTank(node, now, before, earlier);
            } else if (network.storage(node).initialHead()
                    == earlier.network.storage(node).initialHead()) {
                head[node] = earlier.head[node];
            }
        }
    }

    private void continueTank(int node, Storage.Tank now, Storage.Tank before, State earlier) {
        double rise = now.elevation() - before.elevation();
        if (Math.abs(now.initialHead() - before.initialHead() - rise) < 1e-9) {
            head[node] = earlier.head[node] + rise;
            volume[node] = earlier.volume[node] + (now.volumeAt(head[node]) - before.volumeAt(earlier.head[node]));
        }
    }

    /** Pipes and valves start at one foot per second, pumps at their design flow. */
    private void startLinks() {
        Pipes pipes = network.pipes();
        for (int link = 0; link < topology.firstPump; link++) {
            start(link, pipes.roughness()[link], pipes.area(link));
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            Pump pump = network.pump(link);
            double speed = pump.closed() ? 0 : pump.speed();
            start(link, speed, speed * pump.curve().designFlow());
        }
        for (int link = topology.firstValve; link < topology.linkCount; link++) {
            Valve valve = network.valve(link);
            start(link, valve.setting(), Bore.area(valve.diameter()));
        }
    }

    private void start(int link, double firstSetting, double firstFlow) {
        setStatus(link, network.initialStatus(link));
        setting[link] = firstSetting;
        flow[link] = closed[link] ? Limits.TRICKLE : firstFlow;
    }

    double headAt(int node) {
        return head[row[node]];
    }

    /** The head at a link's first node less that at its second. */
    double headDrop(int link) {
        return headAt(topology.from[link]) - headAt(topology.to[link]);
    }

    Status status(int link) {
        return status[link];
    }

    /** The law that a valve has in place of its own; null for any other link. */
    Devices.Passage passage(int link) {
        return link < topology.firstValve ? null : passages[link - topology.firstValve];
    }

    void setStatus(int link, Status value) {
        status[link] = value;
        closed[link] = value.isClosed();
    }

    /** False for a valve that is fixed open or closed. */
    boolean hasSetting(int link) {
        return !Double.isNaN(setting[link]);
    }

    /** Gives a link a new speed or setting, with the status that goes with it. */
    void adjust(int link, double value) {
        if (topology.isPump(link)) {
            if (value > 0 && closed[link]) {
                restart(link);
                setStatus(link, Status.OPEN);
            } else if (value == 0 && !closed[link]) {
                setStatus(link, Status.CLOSED);
            }
        } else if (network.valve(link).kind() == Valve.Kind.FCV) {
            setStatus(link, Status.ACTIVE);
        } else if (closed[link] && !hasSetting(link)) {
            setStatus(link, Status.OPEN);
        }
        setting[link] = value;
    }

    /** Opens or closes a link outright: a pump at full speed or none, a valve without regard to its setting. */
    void fix(int link, Status value) {
        if (topology.isPump(link)) {
            if (value == Status.OPEN && status[link] == Status.CLOSED) {
                restart(link);
            }
            setting[link] = value == Status.OPEN ? 1 : 0;
        } else if (topology.isValve(link)) {
            setting[link] = Double.NaN;
        }
        setStatus(link, value);
    }

    /** A constant-power pump has no finite head at rest, so it cannot start from there. */
    void restart(int pump) {
        if (network.pump(pump).curve() instanceof PumpCurve.ConstantPower curve) {
            flow[pump] = curve.designFlow();
        }
    }

    void copyTo(Snapshot snapshot) {
        snapshot.time = time;
        for (int node = 0; node < row.length; node++) {
            snapshot.head[node] = (float) head[row[node]];
            snapshot.demand[node] = (float) outflow[row[node]];
        }
        for (int link = 0; link < flow.length; link++) {
            snapshot.flow[link] = closed[link] ? 0 : (float) flow[link];
            snapshot.setting[link] = (float) setting[link];
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            snapshot.lift[link - topology.firstPump] = -headDrop(link);
        }
        System.arraycopy(status, 0, snapshot.status, 0, status.length);
        System.arraycopy(closed, 0, snapshot.closed, 0, closed.length);
    }
}
