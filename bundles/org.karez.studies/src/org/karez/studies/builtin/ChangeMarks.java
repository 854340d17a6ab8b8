package org.karez.studies.builtin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.reports.content.MapFigure;

/** Marks the elements that a scenario changes on a map of its effects. */
final class ChangeMarks {
    private static final int MOST_LABELS = 6;
    private static final int CHANGED = 0xd61fc0;
    private static final int UNCHANGED = 0xb4bcc6;
    private static final float CHANGED_WIDTH = 3;

    private ChangeMarks() {}

    /**
     * Links are coloured if they show nothing else. A few other elements get labels, in the map's own copy of the
     * model.
     */
    static MapFigure on(MapFigure map, String title, List<Element> changed) {
        boolean coloursLinks = map.links().title().isEmpty() && changed.stream().anyMatch(Link.class::isInstance);
        List<Element> labelled = changed.stream()
                .filter(element -> !(element instanceof Pipe) || !coloursLinks)
                .toList();
        if (labelled.size() <= MOST_LABELS) {
            labelled.forEach(element -> label(element, map.network()));
        }
        return new MapFigure(
                title,
                map.network(),
                map.nodes(),
                coloursLinks ? shading(map.network().getLinks(), new HashSet<>(changed)) : map.links());
    }

    private static ElementShading shading(List<Link> links, Set<Element> changed) {
        float[] classes = new float[links.size()];
        float[] widths = new float[links.size()];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = changed.contains(links.get(i)) ? 0 : 1;
            widths[i] = classes[i] == 0 ? CHANGED_WIDTH : 1;
        }
        return ElementShading.of(
                        StudyTexts.get("shutdown.mains"),
                        classes,
                        new Legend(
                                new double[] {0.5},
                                new int[] {CHANGED, UNCHANGED},
                                List.of(StudyTexts.get("compare.links.0"), StudyTexts.get("compare.links.1"))))
                .weighted(widths);
    }

    private static void label(Element element, Network network) {
        List<Point> path = element instanceof Link link
                ? Links.path(link)
                : Stream.ofNullable(((Node) element).getPosition()).toList();
        if (!path.isEmpty()) {
            MapLabel label = KarezFactory.eINSTANCE.createMapLabel();
            // The blanks keep it clear of the symbol.
            label.setText("   " + StudyTexts.get("compare.changed", element.getId()));
            label.setBold(true);
            label.setPosition(path.size() == 1 ? path.getFirst() : Links.along(path, 0.5));
            network.getMap().getLabels().add(label);
        }
    }
}
