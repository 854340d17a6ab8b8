package org.karez.customers;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.query.SelectionSets;

/** The pipes that may take demand: those that meet a query and end at a junction. */
final class SuitablePipes {
    private final Network network;
    private final List<Pipe> pipes;
    private final Map<String, NearestPipes> byZone = new HashMap<>();

    /** The query may be the name of a selection set, or null or blank for all pipes. */
    SuitablePipes(Network network, String query) {
        this.network = network;
        Scope scope = Scope.of(network);
        Predicate<Element> wanted = query == null || query.isBlank()
                ? element -> true
                : Query.parseOrSet(query, scope.catalogue()).in(scope);
        pipes = Networks.only(Pipe.class, network.getLinks()).stream()
                .filter(pipe -> !junctionsOf(pipe).isEmpty() && wanted.test(pipe))
                .toList();
    }

    static List<Junction> junctionsOf(Pipe pipe) {
        return Networks.only(Junction.class, Arrays.asList(pipe.getFrom(), pipe.getTo()));
    }

    List<Pipe> all() {
        return pipes;
    }

    /** The index of the drawn pipes whose junctions are all in a zone or a selection set; of all for null. */
    NearestPipes nearestIn(String zone) {
        return byZone.computeIfAbsent(
                zone,
                name -> new NearestPipes(
                        network,
                        within(name).stream()
                                .filter(pipe -> !Links.path(pipe).isEmpty())
                                .toList()));
    }

    private List<Pipe> within(String zone) {
        if (zone == null) {
            return pipes;
        }
        if (SelectionSets.named(network, zone.strip()).isEmpty()) {
            return List.of();
        }
        Scope scope = Scope.of(network);
        Predicate<Element> member = Query.parseOrSet(zone, scope.catalogue()).in(scope);
        return pipes.stream()
                .filter(pipe -> junctionsOf(pipe).stream().allMatch(member))
                .toList();
    }
}
