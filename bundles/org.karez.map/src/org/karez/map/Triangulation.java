package org.karez.map;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;

/** The Delaunay triangles between the junctions of a scene, without those that span the empty land around them. */
public final class Triangulation {
    /**
     * A triangle is left out if a side exceeds this multiple of the 90th percentile of the triangles' longest sides.
     */
    private static final double LONGEST = 3;

    /** Three nodes for each. */
    final int[] corners;

    /** It takes a second or so for 50,000 nodes, and reads only the scene. */
    public Triangulation(Scene scene) {
        Map<Coordinate, Integer> nodes = new HashMap<>();
        Point origin = scene.extent().map(Box::centre).orElse(new Point(0, 0));
        for (int node = 0; node < scene.nodes.length; node++) {
            if (scene.nodes[node] instanceof Junction && !Double.isNaN(scene.places[2 * node])) {
                nodes.putIfAbsent(
                        new Coordinate(
                                scene.places[2 * node] - origin.x() + 0.0,
                                scene.places[2 * node + 1] - origin.y() + 0.0),
                        node);
            }
        }
        List<Coordinate[]> all = nodes.size() < 3
                ? List.of()
                : triangles(nodes.keySet(), scene.extent().orElseThrow());
        double[] sides =
                all.stream().mapToDouble(Triangulation::longestSide).sorted().toArray();
        corners = all.stream()
                .filter(triangle -> longestSide(triangle) <= LONGEST * sides[9 * sides.length / 10])
                .flatMapToInt(triangle -> Stream.of(triangle).limit(3).mapToInt(nodes::get))
                .toArray();
    }

    private static List<Coordinate[]> triangles(Collection<Coordinate> sites, Box extent) {
        DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
        builder.setSites(sites);
        // Nodes that almost coincide would keep the search for a triangle from ending.
        builder.setTolerance(1e-7 * Math.max(extent.width(), extent.height()));
        return Networks.only(
                Coordinate[].class, (List<?>) builder.getSubdivision().getTriangleCoordinates(false));
    }

    private static double longestSide(Coordinate[] triangle) {
        return Math.max(
                triangle[0].distance(triangle[1]),
                Math.max(triangle[1].distance(triangle[2]), triangle[2].distance(triangle[0])));
    }
}
