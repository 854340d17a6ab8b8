package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Networks;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.units.CurveUses;

/** Curves. Their points count from 1. */
public final class CurveCalls {
    /** A whole curve. */
    public record CurveData(String id, int count, double[] x, double[] y) {}

    /** The curve types, in the order of their EN constants. */
    private static final List<CurveType> TYPES = List.of(
            CurveType.VOLUME,
            CurveType.PUMP,
            CurveType.EFFICIENCY,
            CurveType.HEAD_LOSS,
            CurveType.GENERIC,
            CurveType.VALVE);

    private final Session session;

    CurveCalls(Session session) {
        this.session = session;
    }

    /** Adds a curve with the one point (1, 1). It gets the last index. */
    public void addCurve(String id) {
        OpenModel model = session.model();
        model.requireFree(id, model.curves.find(id));
        Curve curve = eINSTANCE.createCurve();
        curve.setId(id);
        curve.getPoints().add(new Point(1, 1));
        model.curves.add(curve);
        model.network.getCurves().add(curve);
    }

    /**
     * Deletes a curve, and all references to it. A tank that used it becomes a cylinder of the curve's mean diameter.
     */
    public void deleteCurve(int index) {
        OpenModel model = session.idleModel();
        Curve curve = ErrorCode.item(model.curves.all(), index, ErrorCode.PATTERN);
        Networks.only(Tank.class, model.storages.all()).stream()
                .filter(tank -> curve.equals(tank.getVolumeCurve()))
                .forEach(TankValues::removeVolumeCurve);
        model.formerValveCurves.values().removeIf(curve::equals);
        model.curves.remove(curve);
        ElementRemoval.removeSeries(model.network, curve);
    }

    public int getCurveIndex(String id) {
        return session.model().curves.indexOf(session.model.curves.named(id));
    }

    public String getCurveId(int index) {
        return at(index).getId();
    }

    public void setCurveId(int index, String id) {
        Curve curve = ErrorCode.item(session.model().curves.all(), index, ErrorCode.PATTERN);
        if (!curve.getId().equals(id)) {
            session.model.requireFree(id, session.model.curves.find(id));
            session.model.curves.rename(curve, id);
        }
    }

    public int getCurveLen(int index) {
        return at(index).getPoints().size();
    }

    /** One of the curve types of {@link EN}: that of its use or, if it has none, its own. */
    public int getCurveType(int index) {
        return TYPES.indexOf(CurveUses.typeOf(at(index), session.network()));
    }

    public void setCurveType(int index, int type) {
        at(index).setType(ErrorCode.choice(TYPES, type, ErrorCode.PARAMETER));
    }

    public Coordinates getCurveValue(int index, int point) {
        Point found = ErrorCode.item(at(index).getPoints(), point, ErrorCode.PARAMETER);
        return new Coordinates(found.x(), found.y());
    }

    /** A point beyond the last is added. The x values must go on rising. */
    public void setCurveValue(int index, int point, double x, double y) {
        List<Point> points = new ArrayList<>(at(index).getPoints());
        ErrorCode.require(point >= 1, ErrorCode.PARAMETER);
        ErrorCode.requireFinite(ErrorCode.NUMBER, x, y);
        if (point > points.size()) {
            points.add(new Point(x, y));
        } else {
            points.set(point - 1, new Point(x, y));
        }
        replace(index, points);
    }

    public CurveData getCurve(int index) {
        List<Point> points = at(index).getPoints();
        return new CurveData(
                at(index).getId(),
                points.size(),
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }

    /** Replaces all its points. */
    public void setCurve(int index, double[] x, double[] y) {
        at(index);
        ErrorCode.require(x.length > 0, ErrorCode.NUMBER);
        replace(index, points(x, y));
    }

    private void replace(int index, List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            ErrorCode.require(points.get(i).x() > points.get(i - 1).x(), ErrorCode.CURVE_ORDER);
        }
        Networks.refill(at(index).getPoints(), points);
    }

    static List<Point> points(double[] x, double[] y) {
        ErrorCode.require(x.length == y.length, ErrorCode.NUMBER);
        ErrorCode.requireFinite(ErrorCode.NUMBER, x);
        ErrorCode.requireFinite(ErrorCode.NUMBER, y);
        return IntStream.range(0, x.length).mapToObj(i -> new Point(x[i], y[i])).toList();
    }

    private Curve at(int index) {
        return session.model().curves.at(index);
    }
}
