package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.ShortestPath;
import org.karez.model.Statistic;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** A value of nodes along the shortest path through the named ones. Head is drawn above the ground profile. */
public final class ProfileGraph implements Report {
    private static final int GROUND = 0x9a7447;
    private static final int ENVELOPE = 0x7fa8c9;

    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        ElementVariable measure = request.elementVariable("variable").orElseThrow();
        if (measure.type() != ElementVariable.Type.NUMBER) {
            throw BuiltInFault.NOT_A_NUMBER.of(measure.label());
        }
        Moment moment = request.moment("time");
        List<Node> stops = Networks.only(Node.class, request.elements("nodes"));
        List<Node> nodes = new ArrayList<>(stops.subList(0, 1));
        List<Double> distances = new ArrayList<>(List.of(0.0));
        ShortestPath shortestPath = new ShortestPath(network);
        for (Node stop : stops) {
            Node start = nodes.getLast();
            for (Link link : shortestPath
                    .between(start, stop)
                    .orElseThrow(() -> BuiltInFault.NO_PATH.of(start.getId(), stop.getId()))) {
                nodes.add(ShortestPath.otherEnd(link, nodes.getLast()));
                distances.add(distances.getLast() + ShortestPath.length(link));
            }
        }
        double[] x = distances.stream().mapToDouble(Double::doubleValue).toArray();
        BiFunction<Moment, ElementVariable, double[]> along = (when, what) ->
                nodes.stream().mapToDouble(node -> when.value(what, node)).toArray();
        List<Series> lines = new ArrayList<>();
        if (Variables.HEAD.equals(measure) && moment.statistic() != Statistic.RANGE) {
            lines.add(Series.of(
                            ReportTexts.get("profile.ground"),
                            Series.Shape.AREA,
                            x,
                            nodes.stream()
                                    .mapToDouble(node -> node instanceof Reservoir
                                            ? Double.NaN
                                            : Variables.ELEVATION.number(node, network))
                                    .toArray())
                    .coloured(GROUND));
        }
        if (measure.isResult() && request.run().periodCount() > 1 && moment.statistic() == Statistic.NONE) {
            for (Statistic limit : List.of(Statistic.MAXIMUM, Statistic.MINIMUM)) {
                lines.add(Series.line(
                                ReportTexts.get("profile." + limit.name()),
                                x,
                                along.apply(request.run().over(limit, request.progress()), measure))
                        .coloured(ENVELOPE)
                        .dashed());
            }
        }
        lines.add(Series.line(measure.label(network), x, along.apply(moment, measure))
                .styled(new SeriesStyle(
                        SeriesStyle.usualColour(0),
                        2,
                        SeriesStyle.Dash.SOLID,
                        SeriesStyle.Marker.CIRCLE,
                        nodes.size() > 60 ? 3 : 6,
                        true))
                .labelled(nodes.stream().map(Node::getId).toList()));
        String title = ReportTexts.get(
                "profile.title",
                measure.label(network),
                nodes.getFirst().getId(),
                nodes.getLast().getId(),
                moment.label());
        return List.of(new Chart(
                title,
                Axis.of(ReportTexts.get("profile.distance"), Variables.LENGTH.unit(network, null))
                        .between(0, x[x.length - 1]),
                ReportTexts.axis(measure, network),
                lines));
    }
}
