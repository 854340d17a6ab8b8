package org.karez.solver.hydraulics;

import java.util.BitSet;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.HydraulicSnapshot;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Status;
import org.karez.solver.network.Storage;
import org.karez.solver.network.Topology;

/** What changes during a run. The large arrays are those of its {@link Kernel}, which other lanes may share. */
final class State {
    final HydraulicSolver solver;
    final HydraulicNetwork network;
    final Topology topology;
    final Devices devices;
    final Kernel kernel;
    final int lane;
    long time;

    /** The head of each node. This array, the demands and the outflows are indexed by {@link #slot}. */
    final double[] head;

    /** The required demand of each junction. */
    final double[] demand;

    /** What leaves the network: to consumers, emitters and leaks at a junction, or into a reservoir or tank. */
    final double[] outflow;

    /** The setting of each link, indexed by link number. */
    final double[] setting;

    /** The pumps whose speeds are found outside the solver. Controls and rules only start and stop them. */
    BitSet governedPumps = new BitSet(0);

    /** How often each link's status has been set; null unless the fallback is counting. */
    int[] switchCounts;

    private final int width;
    private final int[] row;
    private final double[] flow;
    private final boolean[] closed;
    private final double[] volume;
    private final Status[] status;
    private final Devices.Passage[] passages;

    State(HydraulicSolver solver, Lane place, Devices devices) {
        this.solver = solver;
        this.devices = devices;
        network = solver.network;
        topology = network.topology();
        passages = devices.byValve(topology);
        kernel = place.kernel;
        lane = place.index;
        width = kernel.width;
        row = solver.row;
        head = kernel.head;
        demand = kernel.demand;
        outflow = kernel.outflow;
        flow = kernel.flow;
        closed = kernel.closed;
        volume = new double[topology.nodeCount - topology.junctionCount];
        setting = solver.initialState.setting.clone();
        status = solver.initialState.status.clone();
        kernel.load(lane, solver);
    }

    /** Sets the state of time zero. */
    void start() {
        for (int link = 0; link < status.length; link++) {
            flow[at(link)] = solver.initialState.flow[link];
            closed[at(link)] = status[link].isClosed();
        }
        // Only devices look at a junction's head before it has been found.
        for (Devices.Outlet outlet : devices.outlets()) {
            setHead(outlet.junction(), 0);
        }
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            startStorage(node);
            outflow[at(node)] = 0;
        }
    }

    void startStorage(int node) {
        Storage storage = network.storage(node);
        setHead(node, storage.initialHead());
        setVolume(node, storage instanceof Storage.Tank tank ? tank.initialVolume() : 0);
    }

    /** Continues from a run with other values. A tank keeps its level, unless its initial level has changed. */
    void continueFrom(State earlier) {
        time = earlier.time;
        kernel.systemDemand[lane] = earlier.systemDemand();
        for (int i = 0; i < topology.junctionCount; i++) {
            head[at(i)] = earlier.head[earlier.at(i)];
            demand[at(i)] = earlier.demand[earlier.at(i)];
            outflow[at(i)] = earlier.outflow[earlier.at(i)];
        }
        for (int link = 0; link < status.length; link++) {
            flow[at(link)] = earlier.flow(link);
            closed[at(link)] = earlier.isClosed(link);
        }
        System.arraycopy(earlier.status, 0, status, 0, status.length);
        System.arraycopy(
                earlier.setting, topology.firstPump, setting, topology.firstPump, setting.length - topology.firstPump);
        for (int node = topology.junctionCount; node < topology.nodeCount; node++) {
            startStorage(node);
            outflow[at(node)] = earlier.outflowAt(node);
            if (network.storage(node) instanceof Storage.Tank now
                    && earlier.network.storage(node) instanceof Storage.Tank before) {
                continueTank(node, now, before, earlier);
            } else if (network.storage(node).initialHead()
                    == earlier.network.storage(node).initialHead()) {
                setHead(node, earlier.headAt(node));
            }
        }
    }

    private void continueTank(int node, Storage.Tank now, Storage.Tank before, State earlier) {
        double rise = now.elevation() - before.elevation();
        if (Math.abs(now.initialHead() - before.initialHead() - rise) < 1e-9) {
            setHead(node, earlier.headAt(node) + rise);
            setVolume(
                    node, earlier.volume(node) + (now.volumeAt(headAt(node)) - before.volumeAt(earlier.headAt(node))));
        }
    }

    /** Saves the heads, flows, statuses and settings, and returns an action that restores them. */
    Runnable keep() {
        State kept = new State(solver, new Lane(new ScalarKernel(solver), 0), devices);
        kept.continueFrom(this);
        return () -> continueFrom(kept);
    }

    /** Resets the flows to their initial values for the present statuses. */
    void restartFlows() {
        for (int link = 0; link < status.length; link++) {
            setFlow(
                    link,
                    isClosed(link)
                            ? NumericLimits.TRICKLE
                            : topology.isPump(link)
                                    ? setting[link] * network.pump(link).curve().designFlow()
                                    : solver.initialState.flow[link]);
        }
    }

    /** The position of a link, a row or a matrix entry in the kernel's arrays. */
    int at(int index) {
        return index * width + lane;
    }

    /** The position of a node in the kernel's arrays. */
    int slot(int node) {
        return at(row[node]);
    }

    double flow(int link) {
        return flow[at(link)];
    }

    void setFlow(int link, double value) {
        flow[at(link)] = value;
    }

    boolean isClosed(int link) {
        return closed[at(link)];
    }

    double outflowAt(int node) {
        return outflow[slot(node)];
    }

    double demandAt(int junction) {
        return demand[slot(junction)];
    }

    /** The sum of all positive demand categories. */
    double systemDemand() {
        return kernel.systemDemand[lane];
    }

    double volume(int tank) {
        return volume[tank - topology.junctionCount];
    }

    void setVolume(int tank, double value) {
        volume[tank - topology.junctionCount] = value;
    }

    void setHead(int node, double value) {
        head[slot(node)] = value;
    }

    double headAt(int node) {
        return head[slot(node)];
    }

    /** The head at a link's start node minus that at its end node. */
    double headDrop(int link) {
        return head[at(solver.fromRow[link])] - head[at(solver.toRow[link])];
    }

    Status status(int link) {
        return status[link];
    }

    /** The law that replaces a valve's built-in one; null for any other link. */
    Devices.Passage passage(int link) {
        return link < topology.firstValve ? null : passages[link - topology.firstValve];
    }

    void setStatus(int link, Status value) {
        status[link] = value;
        closed[at(link)] = value.isClosed();
        if (switchCounts != null) {
            switchCounts[link]++;
        }
    }

    /** False for a valve that is fixed open or closed. */
    boolean hasSetting(int link) {
        return !Double.isNaN(setting[link]);
    }

    /** Whether a control's or a rule's speed is to be ignored, because the pump is governed and already running. */
    boolean ignoresSpeed(int link, double speed) {
        return governedPumps.get(link) && speed > 0 && setting[link] > 0 && status[link] != Status.CLOSED;
    }

    /** Gives a link a new speed or setting, with the status that goes with it. */
    void adjust(int link, double value) {
        if (topology.isPump(link)) {
            if (value > 0 && isClosed(link)) {
                restart(link);
                setStatus(link, Status.OPEN);
            } else if (value == 0 && !isClosed(link)) {
                setStatus(link, Status.CLOSED);
            }
        } else if (network.valve(link).kind().holdsFlow()) {
            setStatus(link, Status.ACTIVE);
        } else if (isClosed(link) && !hasSetting(link)) {
            setStatus(link, Status.OPEN);
        }
        setting[link] = value;
    }

    /** Fixes a link open or closed. A pump runs at full speed or stops, and a valve ignores its setting. */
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
            setFlow(pump, curve.designFlow());
        }
    }

    void copyTo(HydraulicSnapshot snapshot) {
        snapshot.time = time;
        for (int node = 0; node < row.length; node++) {
            snapshot.head[node] = (float) headAt(node);
            snapshot.demand[node] = (float) outflowAt(node);
        }
        for (int link = 0; link < status.length; link++) {
            snapshot.closed[link] = isClosed(link);
            snapshot.flow[link] = isClosed(link) ? 0 : (float) flow(link);
            snapshot.setting[link] = (float) setting[link];
        }
        for (int link = topology.firstPump; link < topology.firstValve; link++) {
            snapshot.lift[link - topology.firstPump] = -headDrop(link);
        }
        System.arraycopy(status, 0, snapshot.status, 0, status.length);
    }
}
