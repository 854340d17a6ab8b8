package org.karez.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.karez.map.layer.MapView;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.simulation.results.Moment;

/**
 * All that the layers of one picture are painted from.
 *
 * @param values gives the value that an element is coloured by, as text; empty for none
 */
public record MapContent(
        MapFrame frame,
        Network network,
        Optional<Moment> moment,
        Optional<Contours> contours,
        Optional<Consumer<Raster>> backdrop,
        Function<Element, String> values)
        implements MapView {
    /** In points. The symbols of elements this far outside the map may still reach into it. */
    private static final double MARGIN = 30;

    @Override
    public int width() {
        return frame.view().width();
    }

    @Override
    public int height() {
        return frame.view().height();
    }

    @Override
    public Point toScreen(Point position) {
        return frame.view().toScreen(position);
    }

    @Override
    public Point toMap(Point screenPosition) {
        return frame.view().toMap(screenPosition.x(), screenPosition.y());
    }

    @Override
    public List<Node> nodesInView() {
        Scene scene = frame.scene();
        return IntStream.of(scene.nodesIn(frame.view().box(MARGIN)))
                .mapToObj(node -> scene.nodes[node])
                .toList();
    }

    @Override
    public List<Link> linksInView() {
        Scene scene = frame.scene();
        return IntStream.of(scene.linksNear(frame.view().box(MARGIN)))
                .mapToObj(link -> scene.links[link])
                .toList();
    }

    @Override
    public List<Point> screenPath(Link link) {
        return Links.path(link).stream().map(this::toScreen).toList();
    }

    @Override
    public Optional<Point> screenMiddle(Link link) {
        List<Point> path = screenPath(link);
        double remaining = IntStream.range(1, path.size())
                        .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                        .sum()
                / 2;
        for (int i = 1; i < path.size(); i++) {
            double length = path.get(i - 1).distanceTo(path.get(i));
            if (length > 0 && length >= remaining) {
                return Optional.of(path.get(i - 1).towards(path.get(i), remaining / length));
            }
            remaining -= length;
        }
        return path.stream().findFirst();
    }

    @Override
    public int backgroundColour() {
        return frame.look().ground();
    }

    @Override
    public int textColour() {
        return frame.look().ink();
    }
}
