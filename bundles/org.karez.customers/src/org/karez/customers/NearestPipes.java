package org.karez.customers;

import java.util.List;
import java.util.Optional;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the nearest of some pipes to a point, as measured on the ground. */
public final class NearestPipes {
    /**
     * The point of a pipe that is nearest to another.
     *
     * @param share of the pipe's drawn length
     * @param distance in the model's unit of length
     */
    public record Hit(Pipe pipe, double share, double distance) {}

    /** A straight piece of a pipe, with the shares of the pipe's length at its ends. */
    private record Piece(Pipe pipe, Point from, Point to, double startShare, double endShare) {}

    private final Network network;
    private final STRtree tree = new STRtree(4);

    /** The length of a unit of x in units of y, which is not 1 on a map in degrees. */
    private final double aspect;

    /** The pipes must be on the map. */
    public NearestPipes(Network network, List<Pipe> pipes) {
        this.network = network;
        aspect = aspectOf(network, pipes);
        for (Pipe pipe : pipes) {
            List<Point> path = Links.path(pipe);
            double whole = Math.max(Links.drawnLength(path), Double.MIN_NORMAL);
            double passed = 0;
            for (int i = 1; i < path.size(); i++) {
                Point from = levelled(path.get(i - 1));
                Point to = levelled(path.get(i));
                double start = passed / whole;
                passed += path.get(i - 1).distanceTo(path.get(i));
                tree.insert(
                        new Envelope(from.x(), to.x(), from.y(), to.y()),
                        new Piece(pipe, from, to, start, passed / whole));
            }
        }
        tree.build();
    }

    private static double aspectOf(Network network, List<Pipe> pipes) {
        if (network.getMap().getUnits() != MapUnits.DEGREES) {
            return 1;
        }
        double step = 0.001;
        Point middle = new Point(
                0,
                pipes.stream()
                        .mapToDouble(pipe -> pipe.getFrom().getPosition().y())
                        .average()
                        .orElse(0));
        return middle.metresTo(new Point(step, middle.y())) / middle.metresTo(new Point(0, middle.y() + step));
    }

    private Point levelled(Point point) {
        return aspect == 1 ? point : new Point(point.x() * aspect, point.y());
    }

    /** Empty if there are no pipes. */
    public Optional<Hit> to(Point position) {
        Point point = levelled(position);
        Object nearest = tree.isEmpty()
                ? null
                : tree.nearestNeighbour(
                        new Envelope(point.x(), point.x(), point.y(), point.y()), point, (first, second) -> {
                            Piece piece = (Piece) (first.getItem() instanceof Piece ? first : second).getItem();
                            return point.distanceTo(point.nearestOn(piece.from, piece.to));
                        });
        if (!(nearest instanceof Piece piece)) {
            return Optional.empty();
        }
        Point foot = point.nearestOn(piece.from, piece.to);
        double length = piece.from.distanceTo(piece.to);
        double along = length > 0 ? piece.from.distanceTo(foot) / length : 0;
        double share = piece.startShare + along * (piece.endShare - piece.startShare);
        double distance = Links.length(List.of(position, new Point(foot.x() / aspect, foot.y())), network);
        return Optional.of(new Hit(piece.pipe, Math.clamp(share, 0, 1), distance));
    }
}
