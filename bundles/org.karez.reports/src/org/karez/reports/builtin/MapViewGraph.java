package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.BackdropImage;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.map.MapFrame;
import org.karez.map.MapStyle;
import org.karez.map.Raster;
import org.karez.map.Scene;
import org.karez.map.Viewport;
import org.karez.model.Element;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Statistic;
import org.karez.model.geometry.Box;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;
import org.karez.reports.write.Pictures;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;

/** A map with what the workbench's main map can show besides: a part of the network, a difference and the backdrop. */
public final class MapViewGraph implements Report {
    private static final int WIDTH = 800;

    @Override
    public List<Block> build(Request request) {
        List<Block> blocks = new ArrayList<>(new MapGraph().build(request));
        blocks.replaceAll(block -> block instanceof MapFigure map ? framed(request, subtracted(request, map)) : block);
        return blocks;
    }

    private static MapFigure subtracted(Request request, MapFigure map) {
        if (request.text("minus").isEmpty()) {
            return map;
        }
        Network network = request.network();
        String other = Scenarios.find(network, request.text("minus"));
        if (Objects.equals(other, Scenarios.active(network))
                || Stream.of("nodes", "links")
                        .allMatch(id -> numericResult(request, id).isEmpty())) {
            throw BuiltInFault.NO_DIFFERENCE.of(Scenarios.label(other));
        }
        Moment own = request.moment("time");
        List<ElementShading> shadings = new ArrayList<>();
        ScenarioSeries.run(network, other, request.progress(), run -> {
            Moment theirs = request.moment("time", run, request.progress());
            if (own.statistic() == Statistic.NONE
                    && theirs.period().time() != own.period().time()) {
                throw BuiltInFault.OTHER_TIMES.of(Scenarios.label(other));
            }
            shadings.add(numericResult(request, "nodes")
                    .map(variable -> difference(request, variable, own, theirs, Network::getNodes))
                    .orElse(map.nodes()));
            shadings.add(numericResult(request, "links")
                    .map(variable -> difference(request, variable, own, theirs, Network::getLinks))
                    .orElse(map.links()));
        });
        return new MapFigure(
                ReportTexts.get(
                        "map.minus", map.title(), Scenarios.label(Scenarios.active(network)), Scenarios.label(other)),
                network,
                shadings.getFirst(),
                shadings.getLast(),
                map.contours(),
                map.view(),
                map.moment());
    }

    private static Optional<ElementVariable> numericResult(Request request, String id) {
        return request.elementVariable(id)
                .filter(variable -> variable.isResult() && variable.type() == ElementVariable.Type.NUMBER);
    }

    /** A junction that is cut off in the map's own scenario keeps that mark. One that the other lacks has no value. */
    private static ElementShading difference(
            Request request,
            ElementVariable variable,
            Moment own,
            Moment theirs,
            Function<Network, List<? extends Element>> family) {
        Network network = request.network();
        List<? extends Element> elements = family.apply(network);
        List<? extends Element> others = family.apply(theirs.network());
        float[] subtrahends = theirs.ranked(variable, others);
        Map<String, Float> byId = new HashMap<>();
        if (variable.unit(network, null).equals(variable.unit(theirs.network(), null))) {
            IntStream.range(0, others.size())
                    .filter(i -> Float.isFinite(subtrahends[i]))
                    .forEach(i -> byId.put(others.get(i).getId(), subtrahends[i]));
        }
        float[] values = own.ranked(variable, elements);
        for (int i = 0; i < values.length; i++) {
            values[i] -= Float.isFinite(values[i])
                    ? byId.getOrDefault(elements.get(i).getId(), Float.NaN)
                    : 0;
        }
        float[] shown =
                Legends.withinScope(values, elements, variable, new Scope(request.catalogue(), request::run, own));
        return ElementShading.of(
                ReportTexts.get("map.difference", Legends.title(network, variable, own)),
                shown,
                Legend.diverging(shown));
    }

    private static MapFigure framed(Request request, MapFigure map) {
        Network network = map.network();
        Optional<Box> area = request.area("area");
        Optional<Box> extent = new Scene(network).extent();
        MapFigure.Backdrop backdrop = backdropOf(network);
        boolean arrows = MapStyle.ARROW_STYLE.whole(network) > 0
                && request.moment("time").statistic() == Statistic.NONE;
        if (extent.isEmpty() || (area.isEmpty() && backdrop == null && !arrows)) {
            return map;
        }
        Box box = area.orElse(extent.get());
        boolean degrees = network.getMap().getUnits() == MapUnits.DEGREES;
        int height = (int) (WIDTH * (box.width() > 0 ? Math.clamp(box.height() / box.width(), 0.4, 1.1) : 0.6));
        Viewport viewport = Viewport.fitting(box, degrees, WIDTH, height);
        double zoom = 100
                * viewport.scale()
                / Viewport.fitting(extent.get(), degrees, WIDTH, height).scale();
        float[] flows = arrows ? request.moment("time").values(Variable.FLOW, network.getLinks()) : MapFrame.NO_FLOWS;
        return new MapFigure(
                map.title(),
                network,
                map.nodes(),
                map.links(),
                map.contours(),
                Optional.of(new MapFigure.View(viewport, zoom, flows, backdrop)),
                map.moment());
    }

    /** Null unless the project holds a bitmap that is shown. Only the workbench can draw an SVG backdrop. */
    private static MapFigure.Backdrop backdropOf(Network network) {
        NetworkMap sheet = network.getMap();
        Optional<Box> place = Box.spanning(sheet.getBackdropLowerLeft(), sheet.getBackdropUpperRight());
        if (sheet.getBackdropImage() == null || place.isEmpty() || !MapStyle.SHOW_BACKDROP.isOn(network)) {
            return null;
        }
        try {
            Raster pixels = Pictures.read(sheet.getBackdropImage());
            BackdropImage picture = new BackdropImage(pixels.width(), pixels.height(), pixels.pixels());
            return (raster, view, ground) -> picture.paint(raster, view, place.get(), ground);
        } catch (ProblemException e) {
            return null;
        }
    }
}
