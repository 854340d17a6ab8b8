package org.karez.studies.builtin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.karez.map.Contours;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.MapFrame;
import org.karez.map.MapStyle;
import org.karez.map.ValveLayer;
import org.karez.map.Viewport;
import org.karez.map.ZoneLayer;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Settings;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.topology.Segments;
import org.karez.reports.content.Block;
import org.karez.reports.content.MapFigure;

/** The maps of a shutdown: who is affected in the whole network, and where the valves are. */
final class ShutdownMaps {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 440;
    private static final int LABEL_OFFSET = 10;

    /** How much larger than the others an element is drawn that the shutdown affects. */
    private static final float AFFECTED = 2.2f;

    private ShutdownMaps() {}

    /** The network is the study's own copy, and gets a label at each valve. The effects are classes by junction. */
    static List<Block> of(Network network, ShutdownPlan plan, Map<Node, Double> effects) {
        Optional<Box> box = Box.around(plan.area.outOfService().stream()
                .flatMap(link -> Links.path(link).stream())
                .toList());
        if (box.isEmpty()) {
            return List.of();
        }
        ElementShading nodes =
                shading("shutdown.service", network.getNodes(), effects, new int[] {0xd7191c, 0xf0a020, 0x9fb4c7});
        Map<Link, Double> isolated = new HashMap<>();
        network.getLinks().forEach(link -> isolated.put(link, 1.0));
        plan.area.links().forEach(link -> isolated.put(link, 0.0));
        ElementShading links = shading("shutdown.mains", network.getLinks(), isolated, new int[] {0xd7191c, 0xb4bcc6});
        plan.valves.forEach(valve -> ValveLayer.markToClose(network, valve.link(), positionOf(valve)));
        // The overview keeps the model's own labels and the names of its zones.
        Network whole = Networks.copy(network);
        network.getMap().getLabels().clear();
        Settings.set(network, MapStyle.SHOW_LINK_IDS.name(), "true");

        Settings.set(network, MapStyle.LABEL_ZOOM.name(), "100");
        Settings.set(network, MapStyle.NOTATION_ZOOM.name(), "100");
        Settings.set(network, MapStyle.SHOW_LABELS.name(), "true");
        ZoneLayer.hide(network);
        double margin = Math.max(
                Links.usualSpan(network).orElse(0),
                0.1 * Math.max(box.get().width(), box.get().height()));
        Box round = new Box(
                box.get().left() - margin,
                box.get().bottom() - margin,
                box.get().right() + margin,
                box.get().top() + margin);
        Viewport close = Viewport.fitting(round, network.getMap().getUnits() == MapUnits.DEGREES, WIDTH, HEIGHT);
        plan.valves.stream()
                .filter(valve -> !Links.path(valve.link()).isEmpty())
                .map(valve -> labelOf(valve, close))
                .forEach(network.getMap().getLabels()::add);
        return List.of(
                new MapFigure(
                        StudyTexts.get("shutdown.closeUp"),
                        network,
                        nodes,
                        links,
                        Contours.Style.NONE,
                        Optional.of(new MapFigure.View(close, 1000, MapFrame.NO_FLOWS, null)),
                        Optional.empty()),
                new MapFigure(StudyTexts.get("shutdown.overview"), whole, nodes, links));
    }

    /** A valve's label stands beside its symbol, and some way along its pipe, clear of those of the other pipes. */
    private static MapLabel labelOf(Segments.Shutoff valve, Viewport view) {
        MapLabel label = KarezFactory.eINSTANCE.createMapLabel();
        label.setText(StudyTexts.get("shutdown.close", ShutdownPlan.nameOf(valve)));
        label.setBold(true);
        Point at = view.toScreen(Links.along(Links.path(valve.link()), Math.clamp(positionOf(valve), 0.15, 0.85)));
        label.setPosition(view.toMap(at.x() + LABEL_OFFSET, at.y() + LABEL_OFFSET));
        return label;
    }

    /** A control valve is drawn in the middle of its link, and an assumed valve a little way from its node. */
    private static double positionOf(Segments.Shutoff valve) {
        return Double.isNaN(valve.position())
                ? 0.5
                : valve.id().isEmpty() ? Math.clamp(valve.position(), 0.15, 0.85) : valve.position();
    }

    private static ElementShading shading(
            String key, List<? extends Element> elements, Map<? extends Element, Double> classes, int[] colours) {
        float[] values = new float[elements.size()];
        float[] sizes = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = classes.getOrDefault(elements.get(i), Double.NaN).floatValue();
            sizes[i] = values[i] < colours.length - 1 ? AFFECTED : 1;
        }
        return ElementShading.of(
                        StudyTexts.get(key),
                        values,
                        new Legend(
                                IntStream.range(1, colours.length)
                                        .mapToDouble(place -> place - 0.5)
                                        .toArray(),
                                colours,
                                IntStream.range(0, colours.length)
                                        .mapToObj(place -> StudyTexts.get(key + "." + place))
                                        .toList()))
                .weighted(sizes);
    }
}
