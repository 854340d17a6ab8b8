package org.karez.map;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.karez.model.Component;
import org.karez.model.fitting.ComponentType;

/** A component's symbol as polygons: the outlines of what its SVG file paints, and of the holes in that. */
public final class ComponentSymbol {
    /** The side of its square, in points. */
    public static final int SIDE = 28;

    /** The stand-in for a component whose plug-in is missing, or whose SVG file cannot be used. */
    private static final ComponentSymbol DIAMOND = new ComponentSymbol(List.of(
            new Ring(new double[] {-9, 0, 0, -9, 9, 0, 0, 9}, false),
            new Ring(new double[] {-7, 0, 0, -7, 7, 0, 0, 7}, true)));

    private static final Map<ComponentType, ComponentSymbol> KNOWN = new ConcurrentHashMap<>();

    private record Ring(double[] corners, boolean hole) {}

    /** The outermost first. */
    private final List<Ring> rings;

    private ComponentSymbol(List<Ring> rings) {
        this.rings = rings;
    }

    static ComponentSymbol of(Component component) {
        return ComponentType.of(component).map(ComponentSymbol::of).orElse(DIAMOND);
    }

    public static ComponentSymbol of(ComponentType type) {
        return KNOWN.computeIfAbsent(type, ComponentSymbol::read);
    }

    private static ComponentSymbol read(ComponentType type) {
        try (InputStream stream = type.symbol()) {
            SVGDocument document = new SVGLoader().load(stream, null, LoaderContext.createDefault());
            List<double[]> outlines =
                    outlines(new Area(document.computeShape(new ViewBox(SIDE, SIDE))).getPathIterator(null, 0.05));
            IdentityHashMap<double[], Long> depths = new IdentityHashMap<>();
            outlines.forEach(ring -> depths.put(
                    ring,
                    outlines.stream()
                            .filter(other -> !Arrays.equals(other, ring) && encloses(other, ring))
                            .count()));
            return outlines.isEmpty()
                    ? DIAMOND
                    : new ComponentSymbol(outlines.stream()
                            .sorted(Comparator.comparing(depths::get))
                            .map(ring -> new Ring(ring, depths.get(ring) % 2 == 1))
                            .toList());
        } catch (IOException | RuntimeException e) {
            return DIAMOND;
        }
    }

    private static List<double[]> outlines(PathIterator path) {
        List<double[]> outlines = new ArrayList<>();
        DoubleStream.Builder corners = DoubleStream.builder();
        for (double[] point = new double[6]; !path.isDone(); path.next()) {
            if (path.currentSegment(point) == PathIterator.SEG_CLOSE) {
                outlines.add(corners.build().toArray());
                corners = DoubleStream.builder();
            } else {
                corners.add(point[0] - SIDE / 2.0).add(point[1] - SIDE / 2.0);
            }
        }
        return outlines;
    }

    private static boolean encloses(double[] outer, double[] inner) {
        Path2D path = new Path2D.Double();
        path.moveTo(outer[0], outer[1]);
        for (int i = 2; i < outer.length; i += 2) {
            path.lineTo(outer[i], outer[i + 1]);
        }
        return path.contains(inner[0], inner[1]);
    }

    void draw(Surface surface, SymbolPlacement placement, double size, int ink, int colour) {
        rings.forEach(ring -> surface.polygon(placement.place(size, ring.corners()), 0, ring.hole() ? colour : ink));
    }

    /** Draws the symbol upright, filling a square of {@code side} points at the corner of the surface. */
    public void draw(Surface surface, int side, int ink, int colour) {
        draw(surface, SymbolPlacement.upright(side / 2.0, side / 2.0), (double) side / SIDE, ink, colour);
    }
}
