package org.karez.reports.builtin;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.map.Contours;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.map.Shading;
import org.karez.model.Network;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;

/** The network, coloured by a value of its nodes and one of its links, with contours if they are asked for. */
public final class MapGraph implements Report {
    @Override
    public List<Block> build(Request request) {
        Moment moment = request.moment("time");
        Function<String, Shading> shading = id -> request.variable(id)
                .map(measure -> shading(request.run(), moment, measure))
                .orElse(Shading.NONE);
        String values = Stream.of("nodes", "links")
                .flatMap(id -> request.variable(id).stream())
                .map(measure -> measure.label(request.network()))
                .collect(Collectors.joining(", "));
        return List.of(new MapFigure(
                values.isEmpty() ? "" : Words.get("map.title", values, moment.label()),
                request.network(),
                shading.apply("nodes"),
                shading.apply("links"),
                Contours.Style.valueOf(request.choice("contours").toUpperCase(Locale.ROOT)),
                Optional.empty(),
                Optional.of(moment)));
    }

    static Shading shading(RunRecord run, Moment moment, Measure measure) {
        Network network = run.network();
        Legend legend = Legends.kept(network, measure)
                .orElseGet(() -> Legends.suiting(measure, Legends.sample(run, moment, measure)));
        return Shading.of(
                measure.title(network),
                moment.ranked(measure, measure.isOfNodes() ? network.getNodes() : network.getLinks()),
                legend);
    }
}
