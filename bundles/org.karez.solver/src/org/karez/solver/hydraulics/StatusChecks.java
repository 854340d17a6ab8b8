package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.network.HydraulicNetwork;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Status;
import org.karez.solver.network.Storage;
import org.karez.solver.network.Topology;

/** The status checks of check valves, pumps, flow control valves and links at tanks. */
final class StatusChecks {
    private final State state;
    private final HydraulicNetwork network;
    private final Topology topology;
    private final HydraulicObserver observer;
    private final double headTolerance;
    private final double flowTolerance;

    /** The only links whose status these checks can change. */
    final int[] links;

    StatusChecks(State state, HydraulicObserver observer) {
        this.state = state;
        this.observer = observer;
        network = state.network;
        topology = state.topology;
        headTolerance = network.convergence().headTolerance();
        flowTolerance = network.convergence().flowTolerance();
        links = state.devices.passages().isEmpty()
                ? state.solver.initialState.switchingLinks
                : IntStream.range(0, topology.linkCount)
                        .filter(link -> concern(network, link) || state.passage(link) != null)
                        .toArray();
    }

    static boolean concern(HydraulicNetwork network, int link) {
        Topology topology = network.topology();
        return isCheckValve(network, link)
                || topology.isPump(link)
                || controlsFlow(network, link)
                || tank(network, topology.from[link]) != null
                || tank(network, topology.to[link]) != null;
    }

    /** Returns whether any link changed its status. */
    boolean updateStatuses() {
        boolean changed = false;
        for (int link : links) {
            Status before = state.status(link);
            Status after = wantedStatus(link);
            if (after != before) {
                state.setStatus(link, after);
                observer.switched(link, before, after, state.setting[link]);
                changed = true;
            }
        }
        return changed;
    }

    Status wantedStatus(int link) {
        Status own = ownStatus(link, state.status(link));
        double flow = state.flow(link);
        return !own.isClosed() && (refuses(topology.from[link], -flow) || refuses(topology.to[link], flow))
                ? Status.HELD_CLOSED
                : own;
    }

    /** A link's status, ignoring full or empty tanks. A temporarily closed link is reopened before it is checked. */
    private Status ownStatus(int link, Status before) {
        Status status = before == Status.SHUT_OFF || before == Status.HELD_CLOSED ? Status.OPEN : before;
        if (state.passage(link) != null && status != Status.CLOSED) {
            return state.passage(link).isOpen(!before.isClosed(), state.flow(link), state.headDrop(link))
                    ? status
                    : Status.HELD_CLOSED;
        }
        if (isCheckValve(network, link)) {
            return checkValveStatus(link, status);
        }
        if (topology.isPump(link) && status == Status.OPEN && state.setting[link] > 0) {
            return pumpStatus(link);
        }
        return controlsFlow(network, link) && state.hasSetting(link) ? flowControlStatus(link, status) : status;
    }

    private Status checkValveStatus(int link, Status status) {
        double drop = state.headDrop(link);
        if (drop < -headTolerance || state.flow(link) < -flowTolerance) {
            return Status.CLOSED;
        }
        return drop > headTolerance ? Status.OPEN : status;
    }

    private Status pumpStatus(int link) {
        PumpCurve curve = network.pump(link).curve();
        if (curve instanceof PumpCurve.ConstantPower) {
            return state.flow(link) < NumericLimits.TRICKLE ? Status.HELD_CLOSED : Status.OPEN;
        }
        double speed = state.setting[link];
        boolean tooHigh = -state.headDrop(link) > speed * speed * curve.maximumHead() + headTolerance;
        return tooHigh ? Status.SHUT_OFF : Status.OPEN;
    }

    private Status flowControlStatus(int link, Status status) {
        double drop = state.headDrop(link);
        double flow = state.flow(link);
        if (drop < -headTolerance || flow < -flowTolerance) {
            return Status.SHORT_OF_FLOW;
        }
        if (status == Status.SHORT_OF_FLOW && flow >= state.setting[link]) {
            return Status.ACTIVE;
        }
        // No valve can lose less than it does when fully open.
        boolean beyondOpen = drop < network.valve(link).minorLoss() * flow * flow;
        return status == Status.ACTIVE && beyondOpen ? Status.SHORT_OF_FLOW : status;
    }

    /** Whether the node is a tank that is too full to take an inflow or too empty to give an outflow. */
    private boolean refuses(int node, double inflow) {
        Storage.Tank tank = tank(network, node);
        if (tank == null) {
            return false;
        }
        double head = state.headAt(node);
        return inflow > 0
                ? head >= tank.maximumHead() && !tank.canOverflow()
                : inflow < 0 && head <= tank.minimumHead();
    }

    private static Storage.Tank tank(HydraulicNetwork network, int node) {
        return !network.topology().isJunction(node) && network.storage(node) instanceof Storage.Tank tank ? tank : null;
    }

    private static boolean isCheckValve(HydraulicNetwork network, int link) {
        return network.topology().isPipe(link) && network.pipes().checkValve()[link];
    }

    private static boolean controlsFlow(HydraulicNetwork network, int link) {
        return network.topology().isValve(link) && network.valve(link).kind().holdsFlow();
    }
}
