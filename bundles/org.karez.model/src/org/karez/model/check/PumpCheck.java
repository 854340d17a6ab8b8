package org.karez.model.check;

import java.util.List;
import org.karez.model.Curve;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Pump;
import org.karez.model.geometry.Point;
import org.karez.model.geometry.PumpEquation;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A pump has a power, or a curve whose head falls as its flow rises. */
public final class PumpCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Link link : network.getLinks()) {
            if (link instanceof Pump pump) {
                Curve curve = pump.getHeadCurve();
                if (curve == null && pump.getPower() == 0) {
                    problems.accept(
                            ModelFault.PUMP_WITHOUT_CURVE.error(Names.of(pump)).about(pump, Literals.PUMP__HEAD_CURVE));
                } else if (curve != null && !falls(curve.getPoints())) {
                    problems.accept(ModelFault.PUMP_CURVE
                            .error(Names.of(pump), curve.getId())
                            .about(pump, Literals.PUMP__HEAD_CURVE));
                }
            }
        }
    }

    private static boolean falls(List<Point> points) {
        if (PumpEquation.describes(points)) {
            return PumpEquation.fit(points).isPresent();
        }
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).y() >= points.get(i - 1).y()) {
                return false;
            }
        }
        return true;
    }
}
