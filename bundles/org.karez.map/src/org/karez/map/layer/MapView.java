package org.karez.map.layer;

import java.util.List;
import java.util.Optional;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.simulation.results.Moment;

/**
 * What a map shows at present. Screen positions are in points of 1/96 inch from its top left corner, with y growing
 * downwards, also in a report. Map positions are in the model's coordinates. Do not keep it for later calls.
 *
 * <p>Only Karez implements this interface, and later releases may add methods to it.
 */
public interface MapView {
    /** The model. In a report it is a copy. */
    Network network();

    /** The results at the time, or the statistic, that the map shows; empty if it shows none. */
    Optional<Moment> moment();

    /** The width of the map, in points. */
    int width();

    /** The height of the map, in points. */
    int height();

    /** The screen position of a map position. */
    Point toScreen(Point position);

    /** The map position of a screen position. */
    Point toMap(Point screenPosition);

    /** The nodes that are on the screen or just outside it. Use this rather than going through the whole model. */
    List<Node> nodesInView();

    /** The links that may be on the screen or just outside it. */
    List<Link> linksInView();

    /** A link's start node, vertices and end node as screen positions; empty if it is not on the map. */
    List<Point> screenPath(Link link);

    /** The screen position halfway along a link, where a valve or a pump has its symbol; empty if it has none. */
    Optional<Point> screenMiddle(Link link);

    /** The colour of the map's background, as 0xRRGGBB. It depends on the project and on the theme. */
    int backgroundColour();

    /** A colour for text that can be read on the background, as 0xRRGGBB. */
    int textColour();
}
