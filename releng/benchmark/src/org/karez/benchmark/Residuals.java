package org.karez.benchmark;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/**
 * Checks one period of any engine's results against the textbook laws, in SI units and with nothing of Karez's solver.
 * A demand with no open path has no solution, and nor has a constant-power pump with none: they are counted, not
 * checked.
 */
final class Residuals {
    private static final double GRAVITY = 9.81;

    /** EPANET's accuracy is a share of the flows, so the tolerances have a share and a floor. */
    private static final double SHARE = 0.01;

    private static final double METRES = 0.1;
    private static final double FLOW = 2e-4;

    private final Network network;
    private final Period period;
    private final Units units;
    private final Map<Node, Integer> index = new HashMap<>();
    private final List<String> faults = new ArrayList<>();
    private final Set<Node> fed = new HashSet<>();
    private final Set<Node> unchecked = new HashSet<>();
    private int stalled;

    /** The nodes are in the order of the results. */
    Residuals(Network network, List<Node> nodes, Period period) {
        this.network = network;
        this.period = period;
        units = Units.of(network);
        nodes.forEach(node -> index.put(node, index.size()));
        findFed();
        double[] net = new double[nodes.size()];
        double[] through = new double[nodes.size()];
        for (int i = 0; i < network.getLinks().size(); i++) {
            Link link = network.getLinks().get(i);
            double flow = si(period.column(Variable.FLOW)[i], Quantity.FLOW);
            net[index.get(link.getFrom())] -= flow;
            net[index.get(link.getTo())] += flow;
            through[index.get(link.getTo())] += Math.abs(flow);
            if (!fed.contains(link.getFrom()) || !fed.contains(link.getTo())) {
                unchecked.addAll(List.of(link.getFrom(), link.getTo()));
            } else if (link instanceof Pump pump
                    && pump.getHeadCurve() == null
                    && !status(i).isClosed()
                    && flow < FLOW) {
                stalled++;
            } else if (!obeys(link, status(i), flow, period.column(Variable.SETTING)[i])) {
                faults.add("link %s, %s with %.3g m3/s and %.4g m, at %d s"
                        .formatted(
                                link.getId(),
                                status(i),
                                flow,
                                head(link.getFrom()) - head(link.getTo()),
                                period.time()));
            }
        }
        for (int i = 0; i < net.length; i++) {
            double gap = net[i] - si(period.column(Variable.DEMAND)[i], Quantity.FLOW);
            if (nodes.get(i) instanceof Junction
                    && !unchecked.contains(nodes.get(i))
                    && !(Math.abs(gap) <= FLOW + SHARE * through[i])) {
                faults.add("junction %s, %.3g of %.3g m3/s, at %d s"
                        .formatted(nodes.get(i).getId(), gap, through[i], period.time()));
            }
        }
    }

    List<String> faults() {
        return faults;
    }

    /** How many demands are cut off, and how many constant-power pumps are stalled. */
    long unsolvable() {
        return stalled
                + index.keySet().stream()
                        .filter(node -> !fed.contains(node) && period.column(Variable.DEMAND)[index.get(node)] != 0)
                        .count();
    }

    private void findFed() {
        Map<Node, List<Node>> next = new HashMap<>();
        for (int i = 0; i < network.getLinks().size(); i++) {
            Link link = network.getLinks().get(i);
            if (!status(i).isClosed()) {
                next.computeIfAbsent(link.getFrom(), node -> new ArrayList<>()).add(link.getTo());
                next.computeIfAbsent(link.getTo(), node -> new ArrayList<>()).add(link.getFrom());
            }
        }
        index.keySet().stream().filter(node -> !(node instanceof Junction)).forEach(fed::add);
        for (Deque<Node> open = new ArrayDeque<>(fed); !open.isEmpty(); ) {
            next.getOrDefault(open.poll(), List.of()).stream().filter(fed::add).forEach(open::add);
        }
    }

    private LinkStatus status(int link) {
        return LinkStatus.at((int) period.column(Variable.STATUS)[link]);
    }

    private boolean obeys(Link link, LinkStatus status, double flow, double setting) {
        double drop = head(link.getFrom()) - head(link.getTo());
        if (link instanceof Valve valve) {
            return obeys(valve, status, flow, drop, setting);
        }
        if (link instanceof Pump pump) {
            return status.isClosed()
                    ? status != LinkStatus.SHUT_OFF || -drop > lift(pump, 0, setting) - METRES
                    : flow > -FLOW && follows(-drop, flow, q -> lift(pump, Math.max(q, 0), setting));
        }
        Pipe pipe = (Pipe) link;
        boolean oneWay = pipe.getStatus() == PipeStatus.CHECK_VALVE;
        return status.isClosed()
                ? !oneWay || status != LinkStatus.CLOSED || drop < METRES
                : (!oneWay || flow > -FLOW) && follows(drop, flow, q -> loss(pipe, q));
    }

    /** A valve with no setting has been fixed open or closed. */
    private boolean obeys(Valve valve, LinkStatus status, double flow, double drop, double setting) {
        double diameter = si(valve.getDiameter(), Quantity.DIAMETER);
        DoubleUnaryOperator open = q -> valve.getMinorLoss() * velocityHead(q, diameter);
        if (setting == 0) {
            return status != LinkStatus.OPEN || follows(drop, flow, open);
        }
        double held = si(setting, Quantity.PRESSURE);
        double excess = switch (valve.getType()) {
            case PRV -> pressure(valve.getTo()) - held;
            case PSV -> held - pressure(valve.getFrom());
            default -> 0;
        };
        boolean throttles = drop > open.applyAsDouble(flow) * (1 - SHARE) - METRES;
        return switch (valve.getType()) {
            case PRV, PSV ->
                status.isClosed()
                        ? drop < METRES || excess > -METRES
                        : flow > -FLOW
                                && (status == LinkStatus.ACTIVE
                                        ? Math.abs(excess) < METRES && throttles
                                        : excess < METRES && follows(drop, flow, open));
            case FCV ->
                status.isClosed()
                        || (status == LinkStatus.ACTIVE
                                ? Math.abs(flow - si(setting, Quantity.FLOW)) < FLOW && throttles
                                : flow < si(setting, Quantity.FLOW) + FLOW && follows(drop, flow, open));
            case TCV -> status.isClosed() || follows(drop, flow, q -> setting * velocityHead(q, diameter));
            case PBV -> status.isClosed() || Math.abs(drop - held) < METRES || follows(drop, flow, open);
            default -> throw new IllegalArgumentException("The check has no law for " + valve.getType());
        };
    }

    /** Whether a point is near a law that only rises or only falls. */
    private static boolean follows(double head, double flow, DoubleUnaryOperator law) {
        double slack = FLOW + SHARE * Math.abs(flow);
        double one = law.applyAsDouble(flow - slack);
        double other = law.applyAsDouble(flow + slack);
        return head > Math.min(one, other) - METRES && head < Math.max(one, other) + METRES;
    }

    private double loss(Pipe pipe, double flow) {
        double d = si(pipe.getDiameter(), Quantity.DIAMETER);
        double r = pipe.getRoughness();
        double reynolds = Math.max(4 * Math.abs(flow) / (Math.PI * d * 1.022e-6), 4000);
        double slope = switch (network.getHydraulics().getHeadLossFormula()) {
            case HAZEN_WILLIAMS ->
                10.667 * Math.signum(flow) * Math.pow(Math.abs(flow) / r, 1.852) / Math.pow(d, 4.871);
            case CHEZY_MANNING -> 10.24 * r * r * flow * Math.abs(flow) / Math.pow(d, 5.333);
            case DARCY_WEISBACH ->
                0.25
                        / Math.pow(
                                Math.log10(si(r, Quantity.ROUGHNESS) / (3.7 * d) + 5.74 / Math.pow(reynolds, 0.9)), 2)
                        / d
                        * velocityHead(flow, d);
        };
        return slope * si(pipe.getLength(), Quantity.LENGTH) + pipe.getMinorLoss() * velocityHead(flow, d);
    }

    private double lift(Pump pump, double flow, double speed) {
        if (pump.getHeadCurve() == null) {
            return si(pump.getPower(), Quantity.POWER) * Math.pow(speed, 3) / (1000 * GRAVITY * flow);
        }
        List<Point> points = pump.getHeadCurve().getPoints();
        double q = flow / speed / si(1, Quantity.FLOW);
        Point a = points.getFirst();
        double head;
        if (points.size() == 1) {
            head = a.y() * (4 - Math.pow(q / a.x(), 2)) / 3;
        } else if (points.size() == 3 && a.x() == 0) {
            Point b = points.get(1);
            double exponent = Math.log((a.y() - points.get(2).y()) / (a.y() - b.y()))
                    / Math.log(points.get(2).x() / b.x());
            head = a.y() - (a.y() - b.y()) * Math.pow(q / b.x(), exponent);
        } else {
            int i = 1;
            while (i < points.size() - 1 && points.get(i).x() < q) {
                i++;
            }
            Point b = points.get(i - 1);
            head = b.y()
                    + (q - b.x()) * (points.get(i).y() - b.y()) / (points.get(i).x() - b.x());
        }
        return speed * speed * si(head, Quantity.LENGTH);
    }

    private static double velocityHead(double flow, double diameter) {
        double velocity = flow / (Math.PI * diameter * diameter / 4);
        return velocity * Math.abs(velocity) / (2 * GRAVITY);
    }

    private double head(Node node) {
        return si(period.column(Variable.HEAD)[index.get(node)], Quantity.LENGTH);
    }

    private double pressure(Node node) {
        return si(period.column(Variable.PRESSURE)[index.get(node)], Quantity.PRESSURE);
    }

    private double si(double value, Quantity quantity) {
        double metres = Units.METRES_PER_FOOT;
        return value
                / units.scale(quantity)
                * (quantity == Quantity.FLOW ? metres * metres * metres : quantity == Quantity.POWER ? 745.7 : metres);
    }
}
