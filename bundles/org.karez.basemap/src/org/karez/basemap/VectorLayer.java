package org.karez.basemap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.gis.GisLayer;
import org.karez.gis.GisLayers;
import org.karez.io.format.Arguments;
import org.karez.map.Raster;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** The points, lines and polygons of one layer of a GIS file or drawing, in one colour. */
final class VectorLayer implements LayerData {
    /** How much of the colour fills a polygon, as the blue of a mask. */
    private static final int FILL = 40;

    private static final int SOLID = 255;

    /** A point, a line or the rings of a polygon, each as x and y in turn. */
    private record Shape(List<double[]> parts, boolean isArea, Box box) {
        static Shape of(List<List<Point>> parts, boolean isArea) {
            return new Shape(
                    parts.stream().map(Shape::flat).toList(),
                    isArea,
                    parts.stream()
                            .flatMap(part -> Box.around(part).stream())
                            .reduce(Box::union)
                            .orElseThrow());
        }

        private static double[] flat(List<Point> points) {
            double[] flat = new double[2 * points.size()];
            Arrays.setAll(
                    flat,
                    i -> i % 2 == 0 ? points.get(i / 2).x() : points.get(i / 2).y());
            return flat;
        }

        /** Empty if any of its points cannot be transformed. */
        Optional<Shape> moved(UnaryOperator<Point> projection) {
            List<List<Point>> moved = parts.stream()
                    .map(part -> IntStream.range(0, part.length / 2)
                            .mapToObj(i -> projection.apply(new Point(part[2 * i], part[2 * i + 1])))
                            .toList())
                    .toList();
            return moved.stream().flatMap(List::stream).anyMatch(Objects::isNull)
                    ? Optional.empty()
                    : Optional.of(of(moved, isArea));
        }
    }

    private final int epsg;
    private final List<Problem> warnings;
    private final List<Shape> shapes;
    private List<Integer> projectedFor = List.of();
    private List<Shape> projected;

    private VectorLayer(GisLayer layer, List<Problem> warnings) {
        this.warnings = List.copyOf(warnings);
        epsg = layer.epsg();
        shapes = Stream.concat(
                        layer.areas().stream()
                                .map(area -> area.rings().stream()
                                        .filter(ring -> !ring.isEmpty())
                                        .toList())
                                .filter(rings -> !rings.isEmpty())
                                .map(rings -> Shape.of(rings, true)),
                        layer.features().stream()
                                .filter(feature -> !feature.points().isEmpty())
                                .map(feature -> Shape.of(List.of(feature.points()), false)))
                .toList();
    }

    /** The layers of a file that have anything to draw. */
    static List<GisLayer> layersOf(Path file, Consumer<Problem> warnings) {
        List<GisLayer> layers = GisLayers.read(file, Arguments.NONE, warnings).stream()
                .filter(layer -> layer.areas().stream()
                                .flatMap(area -> area.rings().stream())
                                .anyMatch(ring -> !ring.isEmpty())
                        || layer.features().stream()
                                .anyMatch(feature -> !feature.points().isEmpty()))
                .toList();
        if (layers.isEmpty()) {
            throw BaseMapFault.NO_SHAPES.in(file);
        }
        return layers;
    }

    /** With no name, it reads the first layer. */
    static VectorLayer read(Path file, String name) {
        List<Problem> warnings = new ArrayList<>();
        return new VectorLayer(
                layersOf(file, warnings::add).stream()
                        .filter(layer -> name.isEmpty() || layer.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> BaseMapFault.NO_SUCH_LAYER.in(file, Names.shortened(name))),
                warnings);
    }

    @Override
    public int epsg() {
        return epsg;
    }

    @Override
    public Optional<Box> extent() {
        return shapes.stream().map(Shape::box).reduce(Box::union);
    }

    @Override
    public List<Problem> warnings() {
        return warnings;
    }

    private synchronized List<Shape> shapesIn(int from, int to) {
        if (!projectedFor.equals(List.of(from, to))) {
            UnaryOperator<Point> projection = Projections.between(from, to);
            projected = from == 0 || to == 0 || from == to
                    ? shapes
                    : shapes.stream()
                            .flatMap(shape -> shape.moved(projection).stream())
                            .toList();
            projectedFor = List.of(from, to);
        }
        return projected;
    }

    /** The shapes are drawn on a mask, which then gives the colour its alpha. */
    @Override
    public Drawing draw(MapWindow window, LayerSettings settings, TileDemand demand) {
        List<Shape> all = shapesIn(settings.systemOf(this), window.epsg());
        Affine toMap = Affine.filling(window.box(), window.width(), window.height());
        Box seen = toMap.apply(new Box(-4, -4, window.width() + 4, window.height() + 4));
        Affine toScreen = toMap.inverse();
        List<Shape> inView = all.stream()
                .filter(shape -> shape.box().left() <= seen.right()
                        && shape.box().right() >= seen.left()
                        && shape.box().bottom() <= seen.top()
                        && shape.box().top() >= seen.bottom())
                .toList();
        Raster mask = new Raster(window.width(), window.height(), window.density());
        for (Shape shape : inView) {
            if (shape.isArea() && shape.box().width() * toScreen.xx() > 3) {
                mask.area(
                        joined(shape.parts().stream()
                                .map(ring -> onScreen(ring, toScreen, true))
                                .toList()),
                        FILL,
                        1);
            }
        }
        inView.forEach(shape -> shape.parts().forEach(part -> outline(onScreen(part, toScreen, shape.isArea()), mask)));
        int[] pixels = mask.pixels();
        Arrays.setAll(pixels, i -> Picture.mix(0, settings.colour() | 0xff000000, pixels[i] + (pixels[i] >> 7)));
        int lost = shapes.size() - all.size();
        return new Drawing(
                new Picture(mask.width(), mask.height(), pixels),
                lost == 0 ? List.of() : List.of(BaseMapFault.OUTSIDE_PROJECTION.warning(lost, shapes.size())),
                true);
    }

    /** Leaves out the vertices within half a point of the one before. */
    private static double[] onScreen(double[] part, Affine toScreen, boolean closed) {
        double[] points = new double[part.length + 2];
        int count = 0;
        int last = closed ? part.length : part.length - 2;
        for (int i = 0; i <= last; i += 2) {
            double x = toScreen.xx() * part[i % part.length] + toScreen.dx();
            double y = toScreen.yy() * part[i % part.length + 1] + toScreen.dy();
            if (i == 0 || i == last || Math.abs(x - points[count - 2]) + Math.abs(y - points[count - 1]) > 0.5) {
                points[count++] = x;
                points[count++] = y;
            }
        }
        return Arrays.copyOf(points, count);
    }

    /**
     * One outline that goes to each ring and back along the same line, so that holes stay open under the even-odd
     * rule.
     */
    private static double[] joined(List<double[]> rings) {
        return rings.size() == 1
                ? rings.getFirst()
                : rings.stream()
                        .flatMapToDouble(ring -> DoubleStream.concat(
                                DoubleStream.of(ring),
                                DoubleStream.of(rings.getFirst()).limit(2)))
                        .toArray();
    }

    private static void outline(double[] points, Raster mask) {
        if (points.length == 2) {
            mask.disc(points[0], points[1], 2.5, SOLID);
        }
        for (int i = 2; i < points.length; i += 2) {
            mask.line(points[i - 2], points[i - 1], points[i], points[i + 1], 1, SOLID);
        }
    }
}
