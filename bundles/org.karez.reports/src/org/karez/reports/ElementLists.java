package org.karez.reports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Pump;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.simulation.query.Query;
import org.karez.simulation.variables.VariableCatalogue;

/** Reads a parameter that names elements: by their IDs, or as {@code all}, a selection set or a query. */
final class ElementLists {
    private final Parameter parameter;
    private final VariableCatalogue catalogue;
    private final List<EClass> kinds;

    /** The kinds are those that a query gives. An ID may name any element of their families. */
    ElementLists(Parameter parameter, VariableCatalogue catalogue, List<EClass> kinds) {
        this.parameter = parameter;
        this.catalogue = catalogue;
        this.kinds = kinds;
    }

    private boolean takes(List<EClass> family) {
        return !Collections.disjoint(kinds, family);
    }

    private String family() {
        return parameter.family().equals("pumps")
                ? "pumps"
                : !takes(ElementKinds.LINKS) ? "nodes" : takes(ElementKinds.NODES) ? "any" : "links";
    }

    /** The query in a text; empty if the text is a list of IDs. A text that could be either is taken as IDs. */
    Optional<Query> query(String text) {
        return !text.isBlank()
                        && Query.isMeant(text, catalogue)
                        && lookUp(IdList.read(text)).contains(null)
                ? Optional.of(Query.parseOrSet(text, catalogue))
                : Optional.empty();
    }

    /** The elements with some IDs, with null for an unknown ID. An ID that a node and a link share means the node. */
    private List<Element> lookUp(List<String> ids) {
        Map<String, Element> known = new HashMap<>();
        if (!ids.isEmpty() && takes(ElementKinds.LINKS)) {
            known.putAll(Networks.byId(catalogue.network().getLinks()));
        }
        if (!ids.isEmpty() && takes(ElementKinds.NODES)) {
            known.putAll(Networks.byId(catalogue.network().getNodes()));
        }
        return ids.stream()
                .map(known::get)
                .map(element -> family().equals("pumps") && !(element instanceof Pump) ? null : element)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    List<Element> listed(String text) {
        List<String> ids = IdList.read(text);
        requireEnough(ids.size());
        List<Element> elements = lookUp(ids);
        if (elements.contains(null)) {
            throw ReportFault.NO_SUCH_ELEMENT.of(
                    parameter.label(),
                    Parameter.TEXTS.get("family." + family()),
                    Names.shortened(ids.get(elements.indexOf(null))));
        }
        return parameter.family().equals("any") ? withLinksOfTheSameId(elements) : List.copyOf(elements);
    }

    /** Nodes and links have separate IDs, so in a list of both an ID may name one of each. */
    private List<Element> withLinksOfTheSameId(List<Element> elements) {
        Map<String, Link> links = Networks.byId(catalogue.network().getLinks());
        return elements.stream()
                .flatMap(element -> Stream.concat(Stream.of(element), Stream.ofNullable(links.get(element.getId()))))
                .distinct()
                .toList();
    }

    /**
     * The elements of the wanted kinds among a query's matches. No match is an error, as a blank list often means all.
     */
    List<Element> among(List<Element> found, String text) {
        List<Element> elements = found.stream()
                .filter(element -> kinds.contains(element.eClass()))
                .toList();
        if (elements.isEmpty()) {
            throw ReportFault.NOTHING_MATCHES.of(
                    parameter.label(),
                    Names.shortened(text),
                    kinds.stream().map(Names::of).collect(Collectors.joining(", ")));
        }
        requireEnough(elements.size());
        return elements;
    }

    void requireEnough(int count) {
        if (count < parameter.least()) {
            throw tooFew(parameter.least());
        }
    }

    ProblemException tooFew(int needed) {
        return ReportFault.TOO_FEW.of(
                parameter.id(), needed, Parameter.TEXTS.get("family." + family() + (needed > 1 ? ".many" : "")));
    }
}
