package org.karez.simulation.variables;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.SelectionSet;
import org.karez.model.ZoneKind;
import org.karez.model.scenario.SetMembers;
import org.karez.model.topology.Zones;

/**
 * The variables that name the pressure zone and the metered district of an element, in a project that keeps such zones.
 */
final class ZoneVariables {
    private ZoneVariables() {}

    static List<ElementVariable> of(Network network) {
        return Zones.KINDS.stream()
                .filter(kind -> !Zones.sets(network, kind).isEmpty())
                .map(kind -> of(network, kind))
                .toList();
    }

    /** A link is in a zone if both of its ends are. */
    private static ElementVariable of(Network network, ZoneKind kind) {
        AtomicReference<Function<Element, SelectionSet>> holders = new AtomicReference<>();
        return new Definition(
                        kind == ZoneKind.DISTRICT ? "metered-district" : "pressure-zone",
                        ElementVariable.Origin.PROPERTY,
                        ElementKinds.ALL)
                .typed(ElementVariable.Type.TEXT)
                .labelled(() -> Zones.label(kind))
                .fromModel((model, element) -> {
                    Function<Element, SelectionSet> holder = holders.updateAndGet(
                            known -> known == null ? SetMembers.holderAmong(Zones.sets(network, kind)) : known);
                    List<SelectionSet> zones = (element instanceof Link link
                                    ? Stream.of(link.getFrom(), link.getTo())
                                    : Stream.of(element))
                            .map(node -> node == null ? null : holder.apply(node))
                            .distinct()
                            .toList();
                    return zones.size() > 1 || zones.getFirst() == null
                            ? null
                            : zones.getFirst().getName();
                });
    }
}
