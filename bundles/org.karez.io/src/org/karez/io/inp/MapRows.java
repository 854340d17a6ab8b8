package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.HashSet;
import java.util.Set;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.NetworkMap;
import org.karez.model.Node;
import org.karez.model.geometry.Point;

/**
 * [TAGS], [COORDINATES], [VERTICES], [LABELS] and [BACKDROP]. They change no result, so what is wrong with them is
 * only a warning.
 */
final class MapRows {
    private final ReadContext context;
    private final OptionRows options;
    private final NetworkMap map;
    /** In a file that is added to a model, the first vertex of a link takes the place of those that it had. */
    private final Set<Link> redrawn = new HashSet<>();

    MapRows(ReadContext context, OptionRows options) {
        this.context = context;
        this.options = options;
        map = context.network.getMap();
    }

    void tag(Row row) {
        if (row.matches(0, "NODE")) {
            Node node = row.findOrSkip(1, context.nodes);
            if (node != null && row.count() > 2) {
                row.claim(node, Literals.NODE__TAG);
                node.setTag(row.rest(2));
            }
        } else if (row.matches(0, "LINK")) {
            Link link = row.findOrSkip(1, context.links);
            if (link != null && row.count() > 2) {
                row.claim(link, Literals.LINK__TAG);
                link.setTag(row.rest(2));
            }
        } else {
            options.foreign(row, row.quoted(0));
        }
    }

    void coordinates(Row row) {
        Node node = row.findOrSkip(0, context.nodes);
        Point position = node == null ? null : point(row, 1);
        if (position != null) {
            row.claim(node, Literals.NODE__POSITION);
            node.setPosition(position);
        }
    }

    void vertex(Row row) {
        Link link = row.findOrSkip(0, context.links);
        Point vertex = link == null ? null : point(row, 1);
        if (vertex != null) {
            row.claim(link, Literals.LINK__VERTICES);
            if (redrawn.add(link)) {
                link.getVertices().clear();
            }
            link.getVertices().add(vertex);
        }
    }

    void label(Row row) {
        Point position = point(row, 0);
        if (position != null) {
            MapLabel label = eINSTANCE.createMapLabel();
            label.setPosition(position);
            label.setText(row.word(2));
            label.setAnchor(context.nodes.find(row.word(3)));
            map.getLabels().add(label);
            row.claim(label);
        }
    }

    void backdrop(Row row) {
        if (row.matches(0, "DIME")) {
            Point lowerLeft = point(row, 1);
            Point upperRight = lowerLeft == null ? null : point(row, 3);
            if (upperRight != null) {
                row.claim(map, Literals.NETWORK_MAP__LOWER_LEFT);
                map.setLowerLeft(lowerLeft);
                map.setUpperRight(upperRight);
            }
        } else if (row.matches(0, "OFFS")) {
            row.claim(map, Literals.NETWORK_MAP__BACKDROP_OFFSET);
            map.setBackdropOffset(point(row, 1));
        } else if (row.matches(0, "UNIT") && row.count() > 1 && Keywords.MAP_UNITS.find(row.word(1)) == null) {
            row.report(InpFault.NOT_A_CHOICE.warning(row.quoted(1), Keywords.MAP_UNITS.choices()), 1);
        } else {
            options.option(row);
        }
    }

    /** The point in two words, or null if they are not numbers. */
    private static Point point(Row row, int at) {
        double x = row.tryNumber(at);
        double y = row.tryNumber(at + 1);
        if (row.count() < at + 2) {
            row.report(
                    InpFault.TOO_FEW_ITEMS.warning(row.quoted(0), row.section().heading(), row.form()), 0);
        } else if (Double.isNaN(x) || Double.isNaN(y)) {
            int word = Double.isNaN(x) ? at : at + 1;
            row.report(InpFault.NOT_A_NUMBER.warning(row.quoted(word), row.form()), word);
        } else {
            return new Point(x, y);
        }
        return null;
    }
}
