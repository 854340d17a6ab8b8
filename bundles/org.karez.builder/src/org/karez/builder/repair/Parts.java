package org.karez.builder.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.karez.gis.NetworkEditor;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;

/** The parts of a network that no link joins to each other. */
final class Parts {
    /** Its nodes come first. */
    static final class Part {
        private final List<Element> elements;
        private final boolean supplied;

        private Part(List<Element> elements, boolean supplied) {
            this.elements = elements;
            this.supplied = supplied;
        }

        List<Element> elements() {
            return elements;
        }

        boolean supplied() {
            return supplied;
        }

        List<Node> nodes() {
            return Networks.only(Node.class, elements);
        }

        double length() {
            return Networks.only(Pipe.class, elements).stream()
                    .mapToDouble(Pipe::getLength)
                    .sum();
        }
    }

    private final List<Part> all = new ArrayList<>();
    private final Map<Node, Part> byNode = new HashMap<>();

    Parts(NetworkEditor editor) {
        Set<Node> seen = new HashSet<>();
        for (Node start : editor.network().getNodes()) {
            if (!editor.isRemoved(start) && seen.add(start)) {
                List<Node> nodes = new ArrayList<>(List.of(start));
                List<Link> links = new ArrayList<>();
                for (int i = 0; i < nodes.size(); i++) {
                    for (Link link : editor.linksAt(nodes.get(i))) {
                        Stream.of(NetworkEditor.otherEnd(link, nodes.get(i)))
                                .filter(seen::add)
                                .forEach(nodes::add);
                        if (link.getFrom().equals(nodes.get(i))) {
                            links.add(link);
                        }
                    }
                }
                boolean hasSource = !nodes.stream().allMatch(Junction.class::isInstance);
                all.add(new Part(
                        Stream.<Element>concat(nodes.stream(), links.stream()).toList(), hasSource));
                nodes.forEach(node -> byNode.put(node, all.getLast()));
            }
        }
    }

    List<Part> all() {
        return all;
    }

    Part of(Node node) {
        return byNode.get(node);
    }

    boolean isSupplied(Node node) {
        return of(node).supplied;
    }
}
