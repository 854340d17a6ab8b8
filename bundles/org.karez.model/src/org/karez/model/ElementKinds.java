package org.karez.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.extension.Internal;

/** The six kinds of node and link, by the IDs that files and queries use. */
@Internal
public final class ElementKinds {
    public static final List<EClass> NODES = List.of(Literals.JUNCTION, Literals.RESERVOIR, Literals.TANK);
    public static final List<EClass> LINKS = List.of(Literals.PIPE, Literals.PUMP, Literals.VALVE);
    public static final List<EClass> ALL =
            Stream.concat(NODES.stream(), LINKS.stream()).toList();

    private ElementKinds() {}

    /** Such as {@code pipe}. */
    public static String id(EClass kind) {
        return kind.getName().toLowerCase(Locale.ROOT);
    }

    /** The kinds that some IDs name, in their usual order. Unknown IDs are ignored. */
    public static List<EClass> named(Collection<String> ids) {
        return ALL.stream()
                .filter(kind -> ids.stream().anyMatch(id(kind)::equalsIgnoreCase))
                .toList();
    }

    /** All nodes, and then all links. */
    public static List<Element> elementsOf(Network network) {
        List<Element> elements = new ArrayList<>(network.getNodes());
        elements.addAll(network.getLinks());
        return elements;
    }
}
