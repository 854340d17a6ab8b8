package org.karez.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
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

    /** The numbers of the links that are on the map; null until they are needed. */
    volatile int[] onMap;

    private final Object[] ends;

    /** Paths that an edit has not touched are copied from {@code before}, unless that is null. */
    LinkPaths(Network network, LinkPaths before, Object[] touched) {
        links = network.getLinks().toArray(new Link[0]);
        start = new int[links.length + 1];
        boxes = new double[4 * links.length];
        ends = new Object[2 * links.length];
        points = new double[before == null ? 4 * links.length : before.start[before.links.length] + 64];
        PreviousIndexes previousIndexes = new PreviousIndexes(before == null ? new Link[0] : before.links, touched);
        BitSet moved = before == null ? new BitSet() : before.linksAt(touched);
        int link = 0;
        while (link < links.length) {
            int old = previousIndexes.find(links[link]);
            if (old < 0 || moved.get(old)) {
                trace(link++);
            } else {
                int stop = moved.nextSetBit(old);
                int count = 1 + previousIndexes.skipUnchanged(links, link + 1, stop < 0 ? before.links.length : stop);
                copy(link, before, old, count);
                link += count;
            }
        }
    }

    /** Whether these are still the paths of a network after an edit that changed some objects. */
    boolean holdFor(Network network, Object[] touched) {
        return Stream.of(touched).noneMatch(Link.class::isInstance)
                && linksAt(touched).isEmpty()
                && Arrays.equals(links, network.getLinks().toArray());
    }

    /**
     * Overwrites the paths at some nodes that have moved, which saves copying the others. Returns false, and changes
     * nothing, if a link has come onto the map or left it.
     */
    boolean follow(Object[] moved) {
        int[] attached = linksAt(moved).stream().toArray();
        boolean fits = IntStream.of(attached)
                .allMatch(link -> 2 * Links.path(links[link]).size() == start[link + 1] - start[link]);
        if (fits) {
            IntStream.of(attached).forEach(this::trace);
        }
        return fits;
    }

    /** The links that begin or end at any of some objects. */
    @SuppressWarnings("ReferenceEquality")
    private BitSet linksAt(Object[] objects) {
        BitSet found = new BitSet();
        for (Object object : objects) {
            for (int end = 0; object instanceof Node && end < ends.length; end++) {
                if (ends[end] == object) {
                    found.set(end / 2);
                }
            }
        }
        return found;
    }

    /** Copies the paths of links that follow one another. */
    private void copy(int link, LinkPaths before, int old, int count) {
        int shift = start[link] - before.start[old];
        for (int i = 1; i < count; i++) {
            start[link + i] = before.start[old + i] + shift;
        }
        int last = old + count - 1;
        makeRoom(link + count - 1, before.start[last + 1] - before.start[last]);
        System.arraycopy(before.points, before.start[old], points, start[link], start[link + count] - start[link]);
        System.arraycopy(before.boxes, 4 * old, boxes, 4 * link, 4 * count);
        System.arraycopy(before.ends, 2 * old, ends, 2 * link, 2 * count);
        before.symbols.get(old, old + count).stream().forEach(place -> symbols.set(link + place));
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
