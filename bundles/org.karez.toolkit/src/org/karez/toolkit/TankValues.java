package org.karez.toolkit;

import static org.karez.model.TankGeometry.volume;

import java.util.List;
import java.util.Set;
import org.karez.model.Curve;
import org.karez.model.MixingModel;
import org.karez.model.Node;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;

/** EPANET's numbered properties of tanks. Any other node has zero for them. */
final class TankValues {
    private static final Set<Integer> SETTABLE = Set.of(
            EN.TANKLEVEL,
            EN.MIXMODEL,
            EN.TANKDIAM,
            EN.MINVOLUME,
            EN.VOLCURVE,
            EN.MINLEVEL,
            EN.MAXLEVEL,
            EN.MIXFRACTION,
            EN.TANK_KBULK,
            EN.CANOVERFLOW);

    private TankValues() {}

    static double get(OpenModel model, Node node, int property) {
        ErrorCode.require(property >= EN.TANKLEVEL && property <= EN.CANOVERFLOW, ErrorCode.PARAMETER);
        if (!(node instanceof Tank tank)) {
            return property == EN.MIXFRACTION
                    ? 1
                    : property == EN.TANK_KBULK && node instanceof Reservoir
                            ? model.network.getQuality().getBulkCoefficient()
                            : 0;
        }
        return switch (property) {
            case EN.TANKLEVEL -> tank.getInitialLevel();
            case EN.INITVOLUME -> volume(tank, tank.getInitialLevel());
            case EN.MIXMODEL -> tank.getMixingModel().getValue();
            case EN.MIXZONEVOL -> tank.getMixingFraction() * volume(tank, tank.getMaximumLevel());
            case EN.TANKDIAM ->
                tank.getVolumeCurve() == null ? tank.getDiameter() : meanDiameter(tank.getVolumeCurve());
            case EN.MINVOLUME -> volume(tank, tank.getMinimumLevel());
            case EN.VOLCURVE -> model.curves.indexOf(tank.getVolumeCurve());
            case EN.MINLEVEL -> tank.getMinimumLevel();
            case EN.MAXLEVEL -> tank.getMaximumLevel();
            case EN.MIXFRACTION -> tank.getMixingFraction();
            case EN.TANK_KBULK ->
                tank.isSetBulkCoefficient()
                        ? tank.getBulkCoefficient()
                        : model.network.getQuality().getBulkCoefficient();
            case EN.MAXVOLUME -> volume(tank, tank.getMaximumLevel());
            default -> tank.isCanOverflow() ? 1 : 0;
        };
    }

    private static double meanDiameter(Curve curve) {
        List<Point> points = curve.getPoints();
        return points.size() < 2
                ? 0
                : Math.sqrt(4
                        / Math.PI
                        * Math.abs(points.getLast().y() - points.getFirst().y())
                        / (points.getLast().x() - points.getFirst().x()));
    }

    /** The level at which a volume curve reaches a volume. One that it does not cover is refused. */
    private static double levelAt(Curve curve, double volume) {
        List<Point> points = curve.getPoints();
        for (int i = 1; i < points.size(); i++) {
            Point low = points.get(i - 1);
            Point high = points.get(i);
            if (low.y() <= volume && volume <= high.y() && low.y() < high.y()) {
                return low.x() + (volume - low.y()) * (high.x() - low.x()) / (high.y() - low.y());
            }
        }
        throw new ToolkitException(ErrorCode.TANK_LEVELS);
    }

    static void set(OpenModel model, Node node, int property, double value) {
        ErrorCode.require(SETTABLE.contains(property), ErrorCode.PARAMETER);
        if (node instanceof Tank tank) {
            set(model, tank, property, value);
        } else if (node instanceof Reservoir reservoir && property == EN.TANKLEVEL) {
            reservoir.setHead(value);
        } else {
            // As in EPANET, a reservoir ignores the mixing and reaction properties.
            ErrorCode.require(
                    node instanceof Reservoir
                            && List.of(EN.MIXMODEL, EN.MIXFRACTION, EN.TANK_KBULK)
                                    .contains(property),
                    ErrorCode.NOT_A_TANK);
        }
    }

    private static void set(OpenModel model, Tank tank, int property, double value) {
        ErrorCode.require(
                value >= 0
                        || property == EN.TANK_KBULK
                        || property == EN.TANKLEVEL
                        || property == EN.CANOVERFLOW
                        || property == EN.VOLCURVE
                        || property == EN.MIXMODEL,
                ErrorCode.NODE_VALUE);
        switch (property) {
            case EN.TANKLEVEL -> {
                ErrorCode.require(
                        value >= tank.getMinimumLevel() && value <= tank.getMaximumLevel(), ErrorCode.TANK_LEVELS);
                tank.setInitialLevel(value);
            }
            case EN.TANKDIAM -> {
                ErrorCode.require(value > 0, ErrorCode.NODE_VALUE);
                // In EPANET a cylinder keeps the volume at its lowest level.
                tank.setMinimumVolume(tank.getVolumeCurve() == null ? volume(tank, tank.getMinimumLevel()) : 0);
                tank.setVolumeCurve(null);
                tank.setDiameter(value);
            }
            case EN.MINVOLUME -> {
                if (tank.getVolumeCurve() == null) {
                    tank.setMinimumVolume(value);
                } else {
                    double level = levelAt(tank.getVolumeCurve(), value);
                    ErrorCode.require(level <= tank.getInitialLevel(), ErrorCode.TANK_LEVELS);
                    tank.setMinimumLevel(level);
                }
            }
            case EN.VOLCURVE -> {
                Curve curve = ErrorCode.item(model.curves.all(), ErrorCode.whole(value), ErrorCode.PATTERN);
                requireWithin(curve, tank.getMinimumLevel(), tank.getMaximumLevel());
                shape(tank, curve);
            }
            case EN.MINLEVEL -> {
                ErrorCode.require(
                        value < tank.getMaximumLevel() && value <= tank.getInitialLevel(), ErrorCode.TANK_LEVELS);
                requireWithin(tank.getVolumeCurve(), value, tank.getMaximumLevel());
                tank.setMinimumLevel(value);
            }
            case EN.MAXLEVEL -> {
                ErrorCode.require(value > 0, ErrorCode.NODE_VALUE);
                ErrorCode.require(
                        value >= tank.getMinimumLevel() && value >= tank.getInitialLevel(), ErrorCode.TANK_LEVELS);
                requireWithin(tank.getVolumeCurve(), tank.getMinimumLevel(), value);
                tank.setMaximumLevel(value);
            }
            case EN.MIXMODEL -> tank.setMixingModel(ErrorCode.choice(MixingModel.VALUES, value, ErrorCode.PARAMETER));
            case EN.MIXFRACTION -> {
                ErrorCode.require(value <= 1, ErrorCode.NODE_VALUE);
                tank.setMixingFraction(value);
            }
            case EN.TANK_KBULK -> tank.setBulkCoefficient(value);
            default -> tank.setCanOverflow(value != 0);
        }
    }

    /** The curve may be null. */
    static void requireWithin(Curve curve, double lowest, double highest) {
        if (curve != null) {
            List<Point> points = curve.getPoints();
            ErrorCode.require(
                    !points.isEmpty()
                            && lowest >= points.getFirst().x()
                            && highest <= points.getLast().x(),
                    ErrorCode.TANK_LEVELS);
        }
    }

    /** As in EPANET, the tank becomes a cylinder of the curve's mean diameter, with the same minimum volume. */
    static void removeVolumeCurve(Tank tank) {
        double diameter = meanDiameter(tank.getVolumeCurve());
        tank.setMinimumVolume(Math.max(volume(tank, tank.getMinimumLevel()), 0));
        tank.setDiameter(diameter > 0 ? diameter : tank.getDiameter());
        tank.setVolumeCurve(null);
    }

    /** The curve may be null. A tank with one needs a diameter too, or it would count as a reservoir. */
    static void shape(Tank tank, Curve curve) {
        tank.setVolumeCurve(curve);
        if (curve != null && tank.getDiameter() == 0) {
            tank.setDiameter(meanDiameter(curve));
        }
    }
}
