package org.karez.solver.hydraulics;

import java.util.stream.IntStream;
import org.karez.solver.network.Status;
import org.karez.solver.network.Topology;
import org.karez.solver.sparse.SparseSystem;

/**
 * Pressure reducing and sustaining valves. An active one pins the head of one node (a PRV's outlet, a PSV's inlet) and
 * carries whatever flow balances that node.
 */
final class PressureValves {
    private final State state;
    private final Topology topology;
    private final HydraulicObserver observer;
    private final int[] links;
    private final double headTolerance;
    private final double flowTolerance;

    PressureValves(State state, HydraulicObserver observer) {
        this.state = state;
        this.observer = observer;
        topology = state.topology;
        headTolerance = state.network.convergence().headTolerance();
        flowTolerance = state.network.convergence().flowTolerance();
        links = IntStream.range(topology.firstValve, topology.linkCount)
                .filter(link -> state.network.valve(link).kind().holdsPressure())
                .toArray();
    }

    int[] links() {
        return links;
    }

    boolean isActive(int link) {
        return state.status(link) == Status.ACTIVE;
    }

    boolean reduces(int link) {
        return state.network.valve(link).kind().holdsOutlet();
    }

    int pinnedNode(int link) {
        return reduces(link) ? topology.to[link] : topology.from[link];
    }

    /** Adds the active valves to equations that already hold every other link. */
    void pin(SparseSystem system, LinkCoefficients coefficients, int[] entry) {
        for (int link : links) {
            if (!isActive(link)) {
                continue;
            }
            int node = pinnedNode(link);
            int pinned = state.slot(node);
            int free = state.slot(topology.otherEnd(link, node));
            double flow = reduces(link) ? -surplus(node, link) : surplus(node, link);
            coefficients.setFixed(link, state.flow(link) - flow);
            system.diagonal[pinned] += NumericLimits.BLOCKING;
            system.rightSide[pinned] += NumericLimits.BLOCKING * heldHead(link);
            if (reduces(link)) {
                system.rightSide[free] -= Math.max(flow, 0);
            } else {
                system.rightSide[free] += Math.max(flow, 0);
                // A tiny conductance gives the other node a head, even if its only other link is a PRV.
                system.diagonal[free] += 1 / NumericLimits.BLOCKING;
                system.offDiagonal[state.at(entry[link])] -= 1 / NumericLimits.BLOCKING;
            }
        }
    }

    /** The net inflow to a node, not counting the link {@code except}. */
    private double surplus(int node, int except) {
        double surplus = -state.outflowAt(node);
        for (int i = topology.incidentStart[node]; i < topology.incidentStart[node + 1]; i++) {
            int link = topology.incident[i];
            if (link != except) {
                boolean metered = topology.isValve(link)
                        && isActive(link)
                        && state.network.valve(link).kind().holdsFlow();
                double flow = metered ? state.setting[link] : state.flow(link);
                surplus += topology.to[link] == node ? flow : -flow;
            }
        }
        return surplus;
    }

    private double heldHead(int link) {
        return state.network.elevation()[pinnedNode(link)] + state.setting[link];
    }

    /** Returns whether any valve changed its status. */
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

    /** The status that a PRV or PSV should have now. Any other link keeps its present status. */
    Status wantedStatus(int link) {
        boolean regulates = topology.isValve(link)
                && state.hasSetting(link)
                && state.network.valve(link).kind().holdsPressure();
        return regulates ? nextStatus(link, state.status(link)) : state.status(link);
    }

    private Status nextStatus(int link, Status status) {
        double flow = state.flow(link);
        if (status != Status.CLOSED && flow < -flowTolerance) {
            return Status.CLOSED;
        }
        double inlet = state.headAt(topology.from[link]);
        double outlet = state.headAt(topology.to[link]);
        double openLoss = state.network.valve(link).minorLoss() * flow * flow;
        return reduces(link)
                ? nextWhenReducing(status, inlet, outlet, heldHead(link), openLoss)
                : nextWhenSustaining(status, inlet, outlet, heldHead(link), openLoss);
    }

    private Status nextWhenReducing(Status status, double inlet, double outlet, double held, double openLoss) {
        double high = held + headTolerance;
        double low = held - headTolerance;
        return switch (status) {
            case ACTIVE -> inlet - openLoss < low ? Status.OPEN : status;
            case OPEN -> outlet >= high ? Status.ACTIVE : status;
            case CLOSED -> {
                if (inlet >= high && outlet < low) {
                    yield Status.ACTIVE;
                }
                yield inlet < low && inlet > outlet + headTolerance ? Status.OPEN : status;
            }
            default -> status;
        };
    }

    private Status nextWhenSustaining(Status status, double inlet, double outlet, double held, double openLoss) {
        double high = held + headTolerance;
        return switch (status) {
            case ACTIVE -> outlet + openLoss > high ? Status.OPEN : status;
            case OPEN -> inlet < held - headTolerance ? Status.ACTIVE : status;
            case CLOSED -> {
                if (inlet < high || inlet <= outlet + headTolerance) {
                    yield status;
                }
                yield outlet > high ? Status.OPEN : Status.ACTIVE;
            }
            default -> status;
        };
    }
}
