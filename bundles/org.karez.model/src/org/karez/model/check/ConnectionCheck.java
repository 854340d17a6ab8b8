package org.karez.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.ProjectSetting;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Every junction has a link, and a path to a reservoir or a tank. */
public final class ConnectionCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        List<Node> nodes = network.getNodes();
        Map<Node, Integer> index = HashMap.newHashMap(nodes.size());
        // A union-find forest of connected nodes, in which all reservoirs and tanks are joined to one extra node.
        int supply = nodes.size();
        int[] parent = new int[supply + 1];
        parent[supply] = supply;
        for (int i = 0; i < supply; i++) {
            index.put(nodes.get(i), i);
            parent[i] = nodes.get(i) instanceof Junction ? i : supply;
        }
        boolean[] linked = new boolean[supply + 1];
        for (Link link : network.getLinks()) {
            // A link with a missing node is reported elsewhere, so it must not also cause an island.
            int from = index.getOrDefault(link.getFrom(), supply);
            int to = index.getOrDefault(link.getTo(), supply);
            linked[from] = true;
            linked[to] = true;
            int one = root(parent, from);
            int other = root(parent, to);
            // Files list neighbours together, so the trees stay flat if the later root hangs from the earlier.
            parent[Math.max(one, other)] = Math.min(one, other);
        }
        Map<Integer, List<Node>> islands = new LinkedHashMap<>();
        for (int i = 0; i < supply; i++) {
            Node node = nodes.get(i);
            if (!linked[i] && node instanceof Junction) {
                problems.accept(
                        ModelFault.UNCONNECTED_NODE.error(Names.of(node)).about(node));
            } else if (root(parent, i) != root(parent, supply)) {
                islands.computeIfAbsent(root(parent, i), key -> new ArrayList<>())
                        .add(node);
            }
        }
        if (!nodes.stream().allMatch(Junction.class::isInstance)) {
            // Where topology is under review, each island has a problem of its own already, with a quick fix.
            boolean together = islands.size() > 1
                    && ProjectSetting.SNAP_TOLERANCE.number(network).isPresent();
            for (List<Node> island : together
                    ? List.of(islands.values().stream().flatMap(List::stream).toList())
                    : islands.values()) {
                problems.accept(ModelFault.ISLAND.warning(Names.list(island)).about(island.get(0)));
            }
        }
    }

    private static int root(int[] parent, int node) {
        int root = node;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }
}
