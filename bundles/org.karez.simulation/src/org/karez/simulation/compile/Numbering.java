package org.karez.simulation.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.solver.network.Topology;

/** The solver's numbers for the nodes and links of a model. Within each kind they keep the model's order. */
public final class Numbering {
    final List<Junction> junctions = new ArrayList<>();
    final List<Node> storages = new ArrayList<>();
    final List<Pipe> pipes = new ArrayList<>();
    final List<Pump> pumps = new ArrayList<>();
    final List<Valve> valves = new ArrayList<>();

    private final List<Node> nodes;
    private final List<Link> links;
    private final Map<Element, Integer> numbers;

    public Numbering(Network network) {
        for (Node node : network.getNodes()) {
            if (node instanceof Junction junction) {
                junctions.add(junction);
            } else {
                storages.add(node);
            }
        }
        for (Link link : network.getLinks()) {
            if (link instanceof Pipe pipe) {
                pipes.add(pipe);
            } else if (link instanceof Pump pump) {
                pumps.add(pump);
            } else {
                valves.add((Valve) link);
            }
        }
        numbers = HashMap.newHashMap(
                network.getNodes().size() + network.getLinks().size());
        nodes = number(List.of(junctions, storages));
        links = number(List.of(pipes, pumps, valves));
    }

    private <T extends Element> List<T> number(List<List<? extends T>> kinds) {
        List<T> all = new ArrayList<>();
        for (List<? extends T> kind : kinds) {
            for (T element : kind) {
                numbers.put(element, all.size());
                all.add(element);
            }
        }
        return List.copyOf(all);
    }

    public List<Node> nodes() {
        return nodes;
    }

    public List<Link> links() {
        return links;
    }

    public boolean has(Element element) {
        return numbers.containsKey(element);
    }

    /** The number of a node among nodes, or of a link among links. */
    public int of(Element element) {
        return numbers.get(element);
    }

    Topology topology() {
        int[] from = new int[links.size()];
        int[] to = new int[links.size()];
        for (int link = 0; link < from.length; link++) {
            from[link] = of(links.get(link).getFrom());
            to[link] = of(links.get(link).getTo());
        }
        return new Topology(junctions.size(), nodes.size(), pipes.size(), pumps.size(), from, to);
    }
}
