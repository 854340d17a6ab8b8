package org.karez.reports.content;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.Contours;
import org.karez.map.ElementShading;
import org.karez.map.Raster;
import org.karez.map.Viewport;
import org.karez.model.Network;
import org.karez.model.extension.Internal;
import org.karez.simulation.results.Moment;

/**
 * A network, coloured and sized by values. A shading of NONE leaves its family plain; one with no title has no legend.
 */
public record MapFigure(
        String title,
        Network network,
        ElementShading nodes,
        ElementShading links,
        Contours.Style contours,
        Optional<View> view,
        @Internal Optional<Moment> moment)
        implements Block {
    /**
     * What a window shows of the map, in place of all of it.
     *
     * @param zoom in percent of the scale that shows the whole network
     * @param flows by link, for arrows
     * @param backdrop null for none
     */
    public record View(Viewport viewport, double zoom, float[] flows, Backdrop backdrop) {}

    /** What lies under a network. */
    public interface Backdrop {
        void paint(Raster raster, Viewport view, int ground);
    }

    public MapFigure {
        Stream.of(title, contours, view, moment).forEach(Objects::requireNonNull);
        if (!fits(nodes, network.getNodes().size())
                || !fits(links, network.getLinks().size())) {
            throw new IllegalArgumentException("A shading needs a value for each node, or each link, of the network");
        }
    }

    public MapFigure(String title, Network network, ElementShading nodes, ElementShading links) {
        this(title, network, nodes, links, Contours.Style.NONE, Optional.empty(), Optional.empty());
    }

    /** The same map, whose layers are given the results that it shows. */
    @Internal
    public MapFigure of(Moment shown) {
        return new MapFigure(title, network, nodes, links, contours, view, Optional.of(shown));
    }

    private static boolean fits(ElementShading shading, int count) {
        return IntStream.of(shading.classes().length, shading.weights().length)
                .allMatch(length -> length == 0 || length == count);
    }
}
