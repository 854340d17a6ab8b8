package org.karez.reports.content;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.map.Contours;
import org.karez.map.Raster;
import org.karez.map.Shading;
import org.karez.map.Viewport;
import org.karez.model.Network;

/**
 * A network, coloured and sized by values. A shading of NONE leaves its family plain; one with no title has no legend.
 */
public record MapFigure(
        String title, Network network, Shading nodes, Shading links, Contours.Style contours, Optional<View> view)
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
        Stream.of(title, contours, view).forEach(Objects::requireNonNull);
        if (!fits(nodes, network.getNodes().size())
                || !fits(links, network.getLinks().size())) {
            throw new IllegalArgumentException("A shading needs a value for each node, or each link, of the network");
        }
    }

    public MapFigure(String title, Network network, Shading nodes, Shading links) {
        this(title, network, nodes, links, Contours.Style.NONE, Optional.empty());
    }

    private static boolean fits(Shading shading, int count) {
        return IntStream.of(shading.classes().length, shading.weights().length)
                .allMatch(length -> length == 0 || length == count);
    }
}
