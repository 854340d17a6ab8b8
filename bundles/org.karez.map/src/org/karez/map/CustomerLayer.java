package org.karez.map;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * The customers and their connections. As the map is zoomed out, the connections are left out, and then the allocated
 * customers. Those that are not allocated show at any zoom.
 */
public final class CustomerLayer extends BuiltInLayer {
    public static final String ID = "org.karez.map.customers";

    /** The square points of the map that each customer in view needs, to be shown and to have its connection shown. */
    private static final double ROOM_FOR_POINT = 60;

    private static final double ROOM_FOR_CONNECTION = 300;

    /** With more links in view than this, their customers would hide them. */
    private static final int MAXIMUM_LINKS = 12_000;

    private static final double MARGIN = 4;
    private static final int ALLOCATED = 0x3a9d8f;
    private static final int MANUAL = 0xe69f00;

    /** The scene that the arrays are of. */
    private Scene indexed;

    /** Where each link's customers begin, and where those of the last end. */
    private int[] start;

    /** The x and y of each allocated customer. */
    private double[] places;

    @Override
    void paint(SurfaceGraphics graphics, MapContent content) {
        Box inView = content.frame().view().box(MARGIN);
        int[] links = content.linksNearView();
        double area = (double) content.width() * content.height();
        boolean roomy = links.length <= MAXIMUM_LINKS && paintAllocated(graphics.surface, content, links, area);
        List<Point> unallocated = content.network().getUnallocatedCustomers().connections().stream()
                .map(each -> each.customer().position())
                .filter(at -> at != null && inView.contains(at.x(), at.y()))
                .toList();
        int colour = content.frame().look().error();
        for (Point place : unallocated) {
            Point at = content.toScreen(place);
            if (roomy && unallocated.size() <= area / ROOM_FOR_CONNECTION) {
                graphics.surface.line(at.x() - 3, at.y() - 3, at.x() + 3, at.y() + 3, 1.5, colour);
                graphics.surface.line(at.x() - 3, at.y() + 3, at.x() + 3, at.y() - 3, 1.5, colour);
            } else {
                graphics.surface.dot(at.x(), at.y(), colour);
            }
        }
    }

    /** Returns whether there was room for the connections. */
    private boolean paintAllocated(Surface surface, MapContent content, int[] linksInView, double area) {
        Scene scene = content.frame().scene();
        Viewport view = content.frame().view();
        index(scene);
        Box inView = view.box(MARGIN);
        BitSet shown = new BitSet();
        for (int i = 0; i < places.length / 2; i++) {
            if (inView.contains(places[2 * i], places[2 * i + 1])) {
                shown.set(i);
            }
        }
        if (shown.cardinality() > area / ROOM_FOR_POINT) {
            return false;
        }
        if (shown.cardinality() > area / ROOM_FOR_CONNECTION) {
            int faint = towards(ALLOCATED, content.backgroundColour());
            shown.stream()
                    .forEach(i -> surface.dot(view.screenX(places[2 * i]), view.screenY(places[2 * i + 1]), faint));
            return false;
        }
        double radius = Math.clamp(Math.sqrt(area / Math.max(shown.cardinality(), 1)) / 14, 1.2, 2.8);
        // A connection may reach into the view from a customer outside it.
        IntStream.of(linksInView).forEach(link -> shown.set(start[link], start[link + 1]));
        for (int link = 0, next = shown.nextSetBit(0); next >= 0; link++) {
            if (next < start[link + 1]) {
                paint(surface, content, scene.links[link], radius);
                next = shown.nextSetBit(start[link + 1]);
            }
        }
        return true;
    }

    private static void paint(Surface surface, MapContent content, Link link, double radius) {
        List<Point> path = Links.path(link);
        int faint = towards(ALLOCATED, content.backgroundColour());

        for (ServiceConnection each : link.getCustomers().connections()) {
            if (each.customer().position() != null) {
                Point at = content.toScreen(each.customer().position());
                if (!path.isEmpty()) {
                    Point tap = content.toScreen(Links.along(path, each.share()));
                    surface.line(
                            at.x(), at.y(), tap.x(), tap.y(), each.manual() ? 1.5 : 1, each.manual() ? MANUAL : faint);
                }
                surface.disc(at.x(), at.y(), radius, each.manual() ? MANUAL : ALLOCATED);
            }
        }
    }

    /** The colour half-way between two. */
    private static int towards(int colour, int other) {
        return ((colour & 0xfefefe) >> 1) + ((other & 0xfefefe) >> 1);
    }

    private void index(Scene scene) {
        if (scene.equals(indexed)) {
            return;
        }
        indexed = scene;
        start = new int[scene.links.length + 1];
        for (int link = 0; link < scene.links.length; link++) {
            start[link + 1] = start[link] + scene.links[link].getCustomers().size();
        }
        places = new double[2 * start[scene.links.length]];
        for (int link = 0, at = 0; at < places.length; link++) {
            for (ServiceConnection each : scene.links[link].getCustomers().connections()) {
                Point position = each.customer().position();
                places[at++] = position == null ? Double.NaN : position.x();
                places[at++] = position == null ? Double.NaN : position.y();
            }
        }
    }
}
