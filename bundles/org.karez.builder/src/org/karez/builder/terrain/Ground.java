package org.karez.builder.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.gis.Crs;
import org.karez.gis.Feature;
import org.karez.gis.GisLayer;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.locationtech.jts.geom.Coordinate;

/** The ground levels of a map, from the first of several surfaces that has one. */
public final class Ground {
    private record Surface(Terrain terrain, int epsg, double factor) {}

    private final List<Surface> surfaces = new ArrayList<>();
    private final int mapEpsg;

    /** The map's coordinate system may be zero, and points are then not reprojected. */
    public Ground(int mapEpsg) {
        this.mapEpsg = mapEpsg;
    }

    /** The factor turns its levels into the model's unit. */
    public void add(Terrain terrain, int epsg, double factor) {
        surfaces.add(new Surface(terrain, epsg, factor));
    }

    public boolean isEmpty() {
        return surfaces.isEmpty();
    }

    /** The level at each point, or NaN. A point may be null. Those that have no level are logged under their names. */
    public double[] levels(List<Point> points, IntFunction<String> names, BuildLog log, DoubleConsumer progress) {
        double[] levels = new double[points.size()];
        String[] gaps = new String[points.size()];
        Arrays.fill(levels, Double.NaN);
        for (Surface surface : surfaces) {
            UnaryOperator<Point> projection = mapEpsg == 0 || surface.epsg == 0
                    ? UnaryOperator.identity()
                    : Crs.projection(mapEpsg, surface.epsg, ProblemException::new);
            List<Terrain.Sample> samples = surface.terrain.at(
                    IntStream.range(0, levels.length)
                            .mapToObj(i -> points.get(i) == null || !Double.isNaN(levels[i])
                                    ? null
                                    : projection.apply(points.get(i)))
                            .toList(),
                    share -> progress.accept((surfaces.indexOf(surface) + share) / surfaces.size()));
            for (int i = 0; i < levels.length; i++) {
                levels[i] = Double.isNaN(levels[i])
                        ? Math.rint(1000 * surface.factor * samples.get(i).level()) / 1000
                        : levels[i];
                gaps[i] = gaps[i] == null ? samples.get(i).gap() : gaps[i];
            }
        }
        for (int i = 0; i < levels.length && !isEmpty(); i++) {
            if (points.get(i) != null && Double.isNaN(levels[i])) {
                log.note(
                        gaps[i] == null ? BuildStep.OUTSIDE_TERRAIN : BuildStep.NO_DATA_CELLS,
                        names.apply(i) + (gaps[i] == null ? "" : " (" + gaps[i] + ")"));
            }
        }
        return levels;
    }

    /**
     * The surface through the points, or the vertices of the lines, of a layer. A level from a column comes before a Z.
     */
    public static Terrain surfaceOf(GisLayer layer, ToDoubleFunction<Feature> levelOf) {
        List<Coordinate> spots = new ArrayList<>();
        for (Feature feature : layer.features()) {
            double level = levelOf.applyAsDouble(feature);
            for (int i = 0;
                    i < feature.points().size()
                            && (!Double.isNaN(level) || !feature.heights().isEmpty());
                    i++) {
                Point at = feature.points().get(i);
                spots.add(new Coordinate(
                        at.x(), at.y(), Double.isNaN(level) ? feature.heights().get(i) : level));
            }
        }
        return new SpotHeights(spots, layer.epsg(), layer.file());
    }
}
