package org.karez.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.karez.io.text.Decimals;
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
 * @param units gives the unit of that value
 */
public record MapContent(
        MapFrame frame,
        Network network,
        Optional<Moment> moment,
        Optional<Contours> contours,
        Optional<Consumer<Raster>> backdrop,
        Function<Element, String> values,
        Function<Element, String> units)
        implements MapView {
    /** In points. The symbols of elements this far outside the map may still reach into it. */
    private static final double MARGIN = 30;

    /** An element's value with its unit. A value that is no number, such as "Cut off", has none. */
    String reading(Element element) {
        String value = values.apply(element);
        return Double.isNaN(Decimals.parse(value)) ? value : (value + " " + units.apply(element)).strip();
    }

    /** The numbers of the links that may reach into the map. The array must not be changed. */
    int[] linksNearView() {
        return frame.scene().linksNear(frame.view().box(MARGIN));
    }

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
        return IntStream.of(linksNearView()).mapToObj(link -> scene.links[link]).toList();
    }

    @Override
    public List<Point> screenPath(Link link) {
        return Links.path(link).stream().map(this::toScreen).toList();
    }

    @Override
    public Optional<Point> screenMiddle(Link link) {
        List<Point> path = screenPath(link);
        return path.isEmpty() ? Optional.empty() : Optional.of(Links.along(path, 0.5));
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
