package org.karez.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;

/** The paths of a network's links, in flat arrays. */
final class LinkPaths {
    final Link[] links;

    /** Where each link begins in the points, and where the last ends. */
    final int[] start;

    /** Each link's left, bottom, right and top. */
    final double[] boxes;

    /** The links that have a symbol. */
    final BitSet symbols = new BitSet();

    /** The x and y of all links' points. A link that is not on the map has none. */
    double[] points;

    private final Object[] ends;

    /** Paths that an edit has not touched are copied from {@code before}, unless that is null. */
    LinkPaths(Network network, LinkPaths before, Object[] touched) {
        links = network.getLinks().toArray(new Link[0]);
        start = new int[links.length + 1];
        boxes = new double[4 * links.length];
        ends = new Object[2 * links.length];
        points = new double[before == null ? 4 * links.length : before.start[before.links.length] + 64];
        PreviousIndexes previousIndexes = new PreviousIndexes(before == null ? new Link[0] : before.links, touched);
        for (int i = 0; i < links.length; i++) {
            int old = previousIndexes.find(links[i]);
            if (old < 0
                    || previousIndexes.isTouched(before.ends[2 * old])
                    || previousIndexes.isTouched(before.ends[2 * old + 1])) {
                trace(i);
            } else {
                copy(i, before, old);
            }
        }
    }

    private void copy(int link, LinkPaths before, int old) {
        int length = before.start[old + 1] - before.start[old];
        makeRoom(link, length);
        System.arraycopy(before.points, before.start[old], points, start[link], length);
        System.arraycopy(before.boxes, 4 * old, boxes, 4 * link, 4);
        ends[2 * link] = before.ends[2 * old];
        ends[2 * link + 1] = before.ends[2 * old + 1];
        if (before.symbols.get(old)) {
            symbols.set(link);
        }
    }

    private void trace(int link) {
        List<Point> path = Links.path(links[link]);
        ends[2 * link] = links[link].getFrom();
        ends[2 * link + 1] = links[link].getTo();
        makeRoom(link, 2 * path.size());
        Scene.clear(boxes, 4 * link);
        for (int i = 0; i < path.size(); i++) {
            points[start[link] + 2 * i] = path.get(i).x();
            points[start[link] + 2 * i + 1] = path.get(i).y();
            Scene.widen(boxes, 4 * link, path.get(i).x(), path.get(i).y());
        }
        if (!(links[link] instanceof Pipe pipe)
                || pipe.getStatus() != PipeStatus.OPEN
                || !Components.on(pipe).isEmpty()) {
            symbols.set(link);
        }
    }

    private void makeRoom(int link, int length) {
        start[link + 1] = start[link] + length;
        if (start[link + 1] > points.length) {
            points = Arrays.copyOf(points, 2 * start[link + 1]);
        }
    }
}
