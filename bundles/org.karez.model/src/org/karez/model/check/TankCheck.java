package org.karez.model.check;

import java.util.List;
import java.util.function.Consumer;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** A tank's levels are in order and within its volume curve. */
public final class TankCheck implements Check {
    private static final double SLACK = 1e-6;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (Node node : network.getNodes()) {
            if (node instanceof Tank tank) {
                inspect(tank, problems);
            }
        }
    }

    private static void inspect(Tank tank, Consumer<Problem> problems) {
        double lowest = tank.getMinimumLevel();
        double highest = tank.getMaximumLevel();
        if (tank.getDiameter() == 0) {
            problems.accept(
                    ModelFault.TANK_WITHOUT_DIAMETER.warning(Names.of(tank)).about(tank, Literals.TANK__DIAMETER));
            return;
        }
        if (tank.getInitialLevel() < lowest || tank.getInitialLevel() > highest) {
            problems.accept(ModelFault.TANK_LEVELS
                    .error(Names.of(tank), tank.getInitialLevel(), lowest, highest)
                    .about(tank, Literals.TANK__INITIAL_LEVEL));
        }
        if (tank.getVolumeCurve() == null || tank.getVolumeCurve().getPoints().isEmpty()) {
            return;
        }
        String curve = tank.getVolumeCurve().getId();
        List<Point> points = tank.getVolumeCurve().getPoints();
        if (lowest < points.getFirst().x() - SLACK || highest > points.getLast().x() + SLACK) {
            problems.accept(ModelFault.TANK_BEYOND_CURVE
                    .error(
                            Names.of(tank),
                            curve,
                            points.getFirst().x(),
                            points.getLast().x())
                    .about(tank, Literals.TANK__VOLUME_CURVE));
        } else if (falls(points)) {
            problems.accept(
                    ModelFault.TANK_CURVE_FALLS.error(Names.of(tank), curve).about(tank, Literals.TANK__VOLUME_CURVE));
        } else if (points.getLast().y() == points.getFirst().y()) {
            problems.accept(
                    ModelFault.TANK_CURVE_FLAT.warning(Names.of(tank), curve).about(tank, Literals.TANK__VOLUME_CURVE));
        }
    }

    private static boolean falls(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i).y() < points.get(i - 1).y()) {
                return true;
            }
        }
        return false;
    }
}
