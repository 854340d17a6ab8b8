package org.karez.basemap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.gis.Crs;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;

/**
 * The least-squares transformation that takes control points from a model's map to their real places.
 *
 * @param residuals for each point, how far the transformation puts it from its real place: in metres if the real
 *     coordinates are degrees, and otherwise in their unit
 * @param scale the real length of a unit of the model's map, likewise
 * @param rotation in degrees anticlockwise
 */
public record ControlPointFit(
        Affine transform, List<Double> residuals, double scale, double rotation, List<Problem> warnings) {
    /**
     * Points whose spread across a line is less than this share of that along it do not fix an affine transformation.
     */
    private static final double NARROWEST = 1e-3;

    /** A larger residual than this share of the points' spread suggests a mistake. */
    private static final double POOR = 0.05;

    /** A place on the model's map, and where it really is. */
    public record ControlPoint(Point model, Point real) {}

    /** The kinds of transformation. */
    public enum Method {
        /** Helmert's: shifts, rotates and scales, so shapes stay. */
        SIMILARITY(2),
        /** Also stretches, shears and mirrors. */
        AFFINE(3);

        private final int fewestPoints;

        Method(int fewestPoints) {
            this.fewestPoints = fewestPoints;
        }
    }

    /** Throws a {@code ProblemException} if the points do not fix a transformation. */
    public static ControlPointFit of(
            List<ControlPoint> points, Method method, boolean modelInDegrees, boolean realInDegrees) {
        if (points.size() < method.fewestPoints) {
            throw BaseMapFault.TOO_FEW_POINTS.of(method.fewestPoints);
        }
        for (ControlPoint point : points) {
            if (!Double.isFinite(point.real().distanceTo(point.model()))
                    || (realInDegrees && !Crs.isDegrees(point.real()))) {
                throw BaseMapFault.NOT_COORDINATES.of(
                        point.real().x(), point.real().y());
            }
        }
        Affine fromModel = local(points.stream().map(ControlPoint::model).toList(), modelInDegrees);
        Affine fromReal = local(points.stream().map(ControlPoint::real).toList(), realInDegrees);
        List<ControlPoint> centred = points.stream()
                .map(point -> new ControlPoint(fromModel.apply(point.model()), fromReal.apply(point.real())))
                .toList();
        Affine linear = solve(centred, method);
        List<Double> residuals = centred.stream()
                .map(point -> linear.apply(point.model()).distanceTo(point.real()))
                .toList();
        List<Problem> warnings = new ArrayList<>();
        if (linear.determinant() < 0) {
            warnings.add(BaseMapFault.MIRRORED.warning());
        }
        double spread =
                Math.sqrt(sum(centred, ControlPoint::real, ControlPoint::real).spread() / points.size());
        if (points.size() == method.fewestPoints) {
            warnings.add(BaseMapFault.EXACT_FIT.warning(points.size()));
        } else if (Collections.max(residuals) > POOR * spread) {
            warnings.add(BaseMapFault.POOR_FIT.warning(Math.round(100 * Collections.max(residuals) / spread)));
        }
        return new ControlPointFit(
                fromModel.then(linear).then(fromReal.inverse()),
                residuals,
                Math.sqrt(Math.abs(linear.determinant())),
                Math.toDegrees(Math.atan2(linear.yx(), linear.xx())),
                warnings);
    }

    /** The root mean square of the residuals. */
    public double rootMeanSquare() {
        return Math.sqrt(residuals.stream()
                .mapToDouble(residual -> residual * residual)
                .average()
                .orElse(0));
    }

    /** To coordinates about the points' centre. Degrees become metres, as a degree of longitude is the shorter. */
    private static Affine local(List<Point> points, boolean degrees) {
        Point centre = new Point(
                points.stream().mapToDouble(Point::x).average().orElseThrow(),
                points.stream().mapToDouble(Point::y).average().orElseThrow());
        double step = 1e-4;
        return new Affine(1, 0, -centre.x(), 0, 1, -centre.y())
                .then(
                        degrees
                                ? Affine.scaling(
                                        centre.metresTo(new Point(centre.x() + step, centre.y())) / step,
                                        centre.metresTo(new Point(centre.x(), centre.y() + step)) / step)
                                : Affine.scaling(1, 1));
    }

    /** The sums of the products of two points' coordinates. */
    private record Moments(double xx, double xy, double yx, double yy) {
        double spread() {
            return xx + yy;
        }

        boolean isFlat() {
            return !(xx * yy - xy * yx > NARROWEST * NARROWEST * spread() * spread());
        }

        Affine matrix() {
            return new Affine(xx, xy, 0, yx, yy, 0);
        }
    }

    private static Moments sum(
            List<ControlPoint> points, Function<ControlPoint, Point> first, Function<ControlPoint, Point> second) {
        Moments sum = new Moments(0, 0, 0, 0);
        for (ControlPoint point : points) {
            Point a = first.apply(point);
            Point b = second.apply(point);
            sum = new Moments(
                    sum.xx + a.x() * b.x(), sum.xy + a.x() * b.y(), sum.yx + a.y() * b.x(), sum.yy + a.y() * b.y());
        }
        return sum;
    }

    /** The normal equations, for points about their centres: A = (sum of r m') (sum of m m')^-1. */
    private static Affine solve(List<ControlPoint> points, Method method) {
        Moments model = sum(points, ControlPoint::model, ControlPoint::model);
        Moments real = sum(points, ControlPoint::real, ControlPoint::real);
        Moments mixed = sum(points, ControlPoint::real, ControlPoint::model);
        double cosine = mixed.spread() / model.spread();
        double sine = (mixed.yx - mixed.xy) / model.spread();
        Affine linear = method == Method.SIMILARITY
                ? new Affine(cosine, -sine, 0, sine, cosine, 0)
                : model.matrix().inverse().then(mixed.matrix());
        boolean coincide = Stream.<Function<ControlPoint, Point>>of(ControlPoint::model, ControlPoint::real)
                .anyMatch(side -> points.stream().map(side).distinct().count() == 1);
        if (coincide || !linear.isInvertible() || (method == Method.AFFINE && (model.isFlat() || real.isFlat()))) {
            throw BaseMapFault.POINTS_IN_LINE.of();
        }
        return linear;
    }
}
