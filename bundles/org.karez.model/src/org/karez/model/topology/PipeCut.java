package org.karez.model.topology;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Numbers;

/**
 * A place at which a pipe can be cut in two, such that flows and heads stay as they were.
 *
 * @param segment the piece of the pipe's path that the place is on, counted from zero
 * @param share of the pipe's length, from its start node
 */
public record PipeCut(int segment, double share) {
    /** At a point on one piece of a pipe's path. Neither part is left with no length. */
    public static PipeCut at(Pipe pipe, int segment, Point point, Network network) {
        List<Point> path = Links.path(pipe);
        List<Point> first = new ArrayList<>(path.subList(0, segment + 1));
        first.add(point);
        double whole = Links.length(path, network);
        return new PipeCut(segment, Math.clamp(whole > 0 ? Links.length(first, network) / whole : 0.5, 0.001, 0.999));
    }

    /** The value at this place of something that changes evenly along the pipe. */
    public double between(double from, double to) {
        return Numbers.rounded(from + share * (to - from), 6);
    }

    /**
     * The ground level at this place. A reservoir's head says nothing of the ground, so the pipe's other end stands in.
     */
    public double elevationOn(Pipe pipe) {
        Node from = pipe.getFrom();
        Node to = pipe.getTo();
        return between(
                elevationOf(from instanceof Reservoir ? to : from), elevationOf(to instanceof Reservoir ? from : to));
    }

    /** A node's elevation; for a reservoir, its head. */
    public static double elevationOf(Node node) {
        return switch (node) {
            case Junction junction -> junction.getElevation();
            case Tank tank -> tank.getElevation();
            default -> ((Reservoir) node).getHead();
        };
    }

    /**
     * Cuts a pipe of a model at a node, and adds the second part, which it returns. The first part keeps the ID, and
     * with it the controls, the status and the fittings. Customers that are now nearest to the node take their demand
     * there.
     */
    public Pipe apply(Pipe pipe, Node middle, String secondId) {
        Network network = (Network) pipe.eContainer();
        List<Point> vertices = List.copyOf(pipe.getVertices());
        int before = Math.min(segment, vertices.size());
        double length = between(0, pipe.getLength());
        List<CustomerMoves.Moving> customers = CustomerMoves.lift(pipe);
        Pipe second = EcoreUtil.copy(pipe);
        second.setId(secondId);
        second.setFrom(middle);
        second.setStatus(PipeStatus.OPEN);
        second.setMinorLoss(0);
        shareValves(pipe, second, network);
        second.setLength(Numbers.rounded(pipe.getLength() - length, 12));
        Networks.refill(second.getVertices(), apartFrom(middle, vertices.subList(before, vertices.size())));
        pipe.setTo(middle);
        pipe.setLength(length);
        Networks.refill(pipe.getVertices(), apartFrom(middle, vertices.subList(0, before)));
        Networks.listOf(network, Literals.NETWORK__LINKS).addUnique(second);
        shareCustomers(customers, pipe, second);
        SetMembers.inherit(network, second, List.of(pipe));
        Zones.extend(network, middle, second.getTo());
        return second;
    }

    private void shareCustomers(List<CustomerMoves.Moving> customers, Pipe first, Pipe second) {
        Map<Boolean, List<CustomerMoves.Moving>> byIsFirst = customers.stream()
                .collect(Collectors.partitioningBy(each -> each.connection().share() <= share));
        CustomerMoves.arrive(byIsFirst.get(true), first, old -> old / share);
        CustomerMoves.arrive(byIsFirst.get(false), second, old -> (old - share) / (1 - share));
    }

    private static List<Point> apartFrom(Node node, List<Point> vertices) {
        return vertices.stream()
                .filter(vertex -> !vertex.equals(node.getPosition()))
                .toList();
    }

    /**
     * A closed valve takes the closed status with it, unless controls act on the pipe, as they stay with the first
     * part.
     */
    private void shareValves(Pipe first, Pipe second, Network network) {
        if (IsolationValves.on(first).isEmpty()) {
            return;
        }
        Map<Boolean, List<IsolationValve>> byIsFirst = IsolationValves.copiesOn(first).stream()
                .collect(Collectors.partitioningBy(valve -> valve.getPosition() <= share));
        byIsFirst.get(true).forEach(valve -> valve.setPosition(valve.getPosition() / share));
        byIsFirst.get(false).forEach(valve -> valve.setPosition((valve.getPosition() - share) / (1 - share)));
        if (Links.operated(network).contains(first)) {
            Networks.refill(first.getIsolationValves(), byIsFirst.get(true));
            Networks.refill(second.getIsolationValves(), byIsFirst.get(false));
        } else {
            IsolationValves.assign(first, byIsFirst.get(true));
            IsolationValves.assign(second, byIsFirst.get(false));
        }
    }
}
