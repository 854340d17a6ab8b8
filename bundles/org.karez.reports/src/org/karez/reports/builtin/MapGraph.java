package org.karez.reports.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.map.Contours;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;

/** The network, coloured by a value of its nodes and one of its links, with contours if they are asked for. */
public final class MapGraph implements Report {
    @Override
    public List<Block> build(Request request) {
        Moment moment = request.moment("time");
        Function<String, ElementShading> shading = id -> request.elementVariable(id)
                .map(measure -> shading(request, moment, measure, id.equals("nodes")))
                .orElse(ElementShading.NONE);
        String values = Stream.of("nodes", "links")
                .flatMap(id -> request.elementVariable(id).stream())
                .map(measure -> measure.label(request.network()))
                .collect(Collectors.joining(", "));
        return List.of(new MapFigure(
                values.isEmpty() ? "" : ReportTexts.get("map.title", values, moment.label()),
                request.network(),
                shading.apply("nodes"),
                shading.apply("links"),
                Contours.Style.valueOf(request.choice("contours").toUpperCase(Locale.ROOT)),
                Optional.empty(),
                Optional.of(moment)));
    }

    static ElementShading shading(Request request, Moment moment, ElementVariable variable, boolean ofNodes) {
        Network network = request.network();
        List<? extends Element> elements = ofNodes ? network.getNodes() : network.getLinks();
        Scope scope = new Scope(request.catalogue(), request::run, moment);
        Ranking ranking = moment.readings().ranking(variable, elements);
        Legend legend = Legends.of(
                network,
                variable,
                ranking,
                () -> Legends.withinScope(
                        Legends.sample(request.run(), moment, variable, elements), elements, variable, scope));
        return ElementShading.of(
                Legends.title(network, variable, network),
                Legends.withinScope(ranking.values(), elements, variable, scope),
                legend);
    }
}
