package org.karez.builder.terrain;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToLongFunction;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;

/** A triangulated surface through spot heights or the vertices of contours. It ends at their convex hull. */
public final class SpotHeights implements Terrain {
    private static final int MOST = 500_000;

    private final List<Coordinate> spots;
    private final int epsg;

    /** The level of each spot is its z. */
    public SpotHeights(List<Coordinate> spots, int epsg, Path file) {
        if (spots.size() < 3 || spots.size() > MOST) {
            throw new ProblemException(
                    TerrainFault.SPOT_COUNT.error(spots.size(), MOST).at(Location.of(file)));
        }
        this.spots = spots;
        this.epsg = epsg;
    }

    @Override
    public int epsg() {
        return epsg;
    }

    @Override
    public List<Sample> at(List<Point> points, DoubleConsumer progress) {
        STRtree triangles = triangulate(progress);
        return points.stream()
                .map(point -> point == null ? Sample.OUTSIDE : sample(new Coordinate(point.x(), point.y()), triangles))
                .toList();
    }

    private STRtree triangulate(DoubleConsumer progress) {
        Envelope extent = DelaunayTriangulationBuilder.envelope(spots);
        double size = Math.max(extent.getWidth(), extent.getHeight());
        QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(extent, 1e-9 * size);
        IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
        // Each spot is found by walking from the one before, so they are taken in bands, to and fro.
        double band = size / Math.sqrt(spots.size());
        ToLongFunction<Coordinate> row = spot -> (long) ((spot.y - extent.getMinY()) / band);
        List<Coordinate> ordered = spots.stream()
                .sorted(Comparator.comparingLong(row)
                        .thenComparingDouble(spot -> row.applyAsLong(spot) % 2 == 0 ? spot.x : -spot.x))
                .toList();
        STRtree triangles = new STRtree();
        try {
            for (int i = 0; i < ordered.size() && size > 0; i++) {
                if (i % 1000 == 0) {
                    progress.accept((double) i / ordered.size());
                }
                triangulator.insertSite(new Vertex(ordered.get(i)));
            }
        } catch (LocateFailureException e) {
            throw new ProblemException(TerrainFault.NO_SURFACE.error());
        }
        for (Object each : mesh.getTriangleCoordinates(false)) {
            Coordinate[] corners = (Coordinate[]) each;
            Envelope box = new Envelope(corners[0], corners[1]);
            box.expandToInclude(corners[2]);
            triangles.insert(box, new Triangle(corners[0], corners[1], corners[2]));
        }
        return triangles;
    }

    private static Sample sample(Coordinate point, STRtree triangles) {
        for (Object each : triangles.query(new Envelope(point))) {
            Triangle triangle = (Triangle) each;
            if (triangle.area() > 0 && Triangle.intersects(triangle.p0, triangle.p1, triangle.p2, point)) {
                return new Sample(triangle.interpolateZ(point), null);
            }
        }
        return Sample.OUTSIDE;
    }
}
