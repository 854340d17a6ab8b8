package org.karez.reports.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import org.karez.model.Statistic;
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
        // Only a result is of a time. A study's output, for one, is of the study's own.
        Map<Boolean, String> byIsResult = Stream.of("nodes", "links")
                .flatMap(id -> request.elementVariable(id).stream())
                .collect(Collectors.partitioningBy(
                        ElementVariable::isResult,
                        Collectors.mapping(measure -> measure.label(request.network()), Collectors.joining(", "))));
        String results = byIsResult.get(true).isEmpty()
                ? ""
                : ReportTexts.get(
                        moment.statistic() == Statistic.NONE ? "map.title" : "map.statistic",
                        byIsResult.get(true),
                        moment.label());
        return List.of(new MapFigure(
                Stream.of(byIsResult.get(false), results)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; ")),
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
                moment,
                ranking,
                () -> Legends.withinScope(
                        Legends.sample(request.run(), moment, variable, elements), elements, variable, scope));
        return ElementShading.of(
                Legends.title(network, variable, moment),
                Legends.withinScope(ranking.values(), elements, variable, scope),
                ofNodes ? legend : Legends.forLinks(legend, variable, request.catalogue()));
    }
}
