package org.karez.builder.skeleton;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.customer.CustomerMoves;
import org.karez.model.geometry.Point;
import org.karez.model.topology.IsolationValves;

/** Replaces each chain of pipes with its longest pipe, which takes the whole route and an equivalent diameter. */
final class SeriesMerging {
    /** Pipe i joins nodes i and i + 1. */
    private record Chain(List<Node> nodes, List<Pipe> pipes) {
        Chain part(int first, int end) {
            return new Chain(nodes.subList(first, end + 1), pipes.subList(first, end));
        }

        Chain reversed() {
            return new Chain(List.copyOf(nodes.reversed()), List.copyOf(pipes.reversed()));
        }

        boolean runsForward(int pipe) {
            return pipes.get(pipe).getFrom().equals(nodes.get(pipe));
        }

        boolean hasDemand() {
            return nodes.subList(1, pipes.size()).stream().anyMatch(node -> OutflowMoves.any((Junction) node))
                    || pipes.stream().anyMatch(pipe -> !pipe.getCustomers().isEmpty());
        }
    }

    private final Reduction reduction;
    private final Protection protection;

    SeriesMerging(Reduction reduction) {
        this.reduction = reduction;
        protection = reduction.protection;
    }

    void merge(Collection<Node> nodes) {
        Set<Node> seen = new HashSet<>();
        for (Node node : nodes) {
            if (!seen.contains(node) && isInner(node)) {
                Chain chain = chainThrough(node);
                seen.addAll(chain.nodes());
                Chain part = mergeablePart(chain);
                if (part.pipes().size() > 1) {
                    replace(part);
                }
            }
        }
    }

    private boolean isInner(Node node) {
        Set<Link> links = reduction.linksAt(node);
        return links.size() == 2 && protection.mayRemove(node) && links.stream().allMatch(protection::mayRemove);
    }

    private Chain chainThrough(Node inner) {
        Chain outward = follow(inner, (Pipe) reduction.linksAt(inner).iterator().next());
        return follow(outward.nodes().getLast(), outward.pipes().getLast());
    }

    private Chain follow(Node start, Pipe first) {
        List<Node> nodes = new ArrayList<>(List.of(start, Reduction.otherEnd(first, start)));
        List<Pipe> pipes = new ArrayList<>(List.of(first));
        while (!nodes.getLast().equals(start) && isInner(nodes.getLast())) {
            Pipe next = (Pipe) reduction.linksAt(nodes.getLast()).stream()
                    .filter(link -> !link.equals(pipes.getLast()))
                    .findFirst()
                    .orElseThrow();
            nodes.add(Reduction.otherEnd(next, nodes.getLast()));
            pipes.add(next);
        }
        return new Chain(nodes, pipes);
    }

    /** Leaves out the pipe at an end that cannot take demand, and the last pipe of a ring. */
    private Chain mergeablePart(Chain chain) {
        int first = 0;
        int end = chain.pipes().size();
        if (chain.hasDemand()) {
            if (!protection.takesDemand(chain.nodes().getFirst())) {
                reduction.leave(chain.nodes().get(++first), Reason.NO_RECEIVER);
            }
            if (!protection.takesDemand(chain.nodes().getLast())) {
                reduction.leave(chain.nodes().get(--end), Reason.NO_RECEIVER);
            }
        }
        return chain.part(
                first,
                end > first && chain.nodes().get(first).equals(chain.nodes().get(end)) ? end - 1 : end);
    }

    private void replace(Chain found) {
        Pipe main = Collections.max(found.pipes(), Comparator.comparingDouble(Pipe::getLength));
        Chain chain = found.runsForward(found.pipes().indexOf(main)) ? found : found.reversed();
        List<Pipe> pipes = chain.pipes();
        EquivalentPipes.Size size = reduction.equivalents.inSeries(pipes, main).orElse(null);
        if (size == null) {
            pipes.forEach(pipe -> reduction.leave(pipe, Reason.NO_EQUIVALENT));
            return;
        }
        double[] lossShares = reduction.equivalents.lossShares(pipes);
        List<CustomerMoves.Moving> customers = new ArrayList<>();
        List<IsolationValve> valves = new ArrayList<>();
        double passed = 0;
        for (int i = 0; i < pipes.size(); i++) {
            Pipe pipe = pipes.get(i);
            DoubleUnaryOperator place =
                    placing(passed / size.length(), pipe.getLength() / size.length(), chain.runsForward(i));
            CustomerMoves.lift(pipe)
                    .forEach(each -> customers.add(new CustomerMoves.Moving(
                            each.connection()
                                    .at(place.applyAsDouble(each.connection().share())),
                            each.junction())));
            for (IsolationValve valve : IsolationValves.copiesOn(pipe)) {
                valve.setPosition(place.applyAsDouble(valve.getPosition()));
                valves.add(valve);
            }
            passed += pipe.getLength();
        }
        Networks.refill(main.getVertices(), route(chain));
        IsolationValves.assign(main, valves);
        OutflowMoves.gatherLeakage(main, size.length(), pipes);
        size.applyTo(main);
        reduction.reconnect(main, chain.nodes().getFirst(), chain.nodes().getLast());
        CustomerMoves.arrive(customers, main, share -> share);
        pipes.stream()
                .filter(pipe -> !pipe.equals(main))
                .forEach(pipe -> reduction.remove(pipe, Operation.SERIES, main));
        for (int i = 1; i < pipes.size(); i++) {
            // Shares by head loss keep the loss along the chain right to the first order of the demands.
            Junction inner = (Junction) chain.nodes().get(i);
            OutflowMoves.give(inner, main.getFrom(), 1 - lossShares[i]);
            OutflowMoves.give(inner, main.getTo(), lossShares[i]);
            reduction.remove(inner, Operation.SERIES, main);
        }
    }

    /** Gives the share of the chain's length for a share of one pipe's. */
    private static DoubleUnaryOperator placing(double start, double extent, boolean forward) {
        return share -> Math.clamp(start + extent * (forward ? share : 1 - share), 0, 1);
    }

    private static List<Point> route(Chain chain) {
        List<Point> route = new ArrayList<>();
        for (int i = 0; i < chain.pipes().size(); i++) {
            if (i > 0 && chain.nodes().get(i).getPosition() != null) {
                route.add(chain.nodes().get(i).getPosition());
            }
            List<Point> vertices = List.copyOf(chain.pipes().get(i).getVertices());
            route.addAll(chain.runsForward(i) ? vertices : vertices.reversed());
        }
        return route;
    }
}
