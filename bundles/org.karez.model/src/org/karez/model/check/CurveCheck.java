package org.karez.model.check;

import java.util.List;
import org.karez.model.Curve;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A curve has points, in order of rising x. */
public final class CurveCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Curve curve : network.getCurves()) {
            List<Point> points = curve.getPoints();
            if (points.isEmpty()) {
                problems.accept(ModelFault.EMPTY_CURVE.error(Names.of(curve)).about(curve, Literals.CURVE__POINTS));
            }
            for (int i = 1; i < points.size(); i++) {
                if (points.get(i).x() <= points.get(i - 1).x()) {
                    problems.accept(ModelFault.CURVE_ORDER
                            .error(
                                    Names.of(curve),
                                    points.get(i).x(),
                                    points.get(i - 1).x())
                            .about(curve, Literals.CURVE__POINTS));
                    break;
                }
            }
        }
    }
}
