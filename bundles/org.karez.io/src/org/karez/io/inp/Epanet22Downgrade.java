package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Condition;
import org.karez.model.FlowUnits;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.PressureUnits;
import org.karez.model.Relation;
import org.karez.model.RuleVariable;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/** Removes or converts the features of a model that EPANET 2.2 does not have. */
final class Epanet22Downgrade {
    /** The loss coefficient of a valve that is almost closed. */
    private static final double HIGHEST_LOSS = 1e10;

    private Epanet22Downgrade() {}

    /** Removes the controls and rules that are disabled, and returns their lines. */
    static List<String> takeDisabled(Network network, Consumer<Problem> warnings) {
        List<EObject> disabled = Stream.<EObject>concat(
                        network.getControls().stream().filter(control -> !control.isEnabled()),
                        network.getRules().stream().filter(rule -> !rule.isEnabled()))
                .toList();
        if (!disabled.isEmpty()) {
            warnings.accept(WritingFault.NO_DISABLED.warning(disabled.size()));
        }
        List<String> lines = disabled.stream()
                .flatMap(object -> Entries.of(object, ExistingLayout.PLAIN).getFirst().lines().stream())
                .map(line -> new LineFormatter(false).fresh(Section.RULES, line))
                .toList();
        disabled.forEach(EcoreUtil::remove);
        return lines;
    }

    static void adapt(Network network, Consumer<Problem> warnings) {
        HydraulicOptions options = network.getHydraulics();
        List<Pipe> leaking = Networks.only(Pipe.class, network.getLinks()).stream()
                .filter(pipe -> pipe.getLeakArea() != 0 || pipe.getLeakExpansion() != 0)
                .toList();
        if (!leaking.isEmpty()) {
            warnings.accept(WritingFault.NO_LEAKAGE.warning(Names.list(leaking)));
        }
        for (Pipe pipe : leaking) {
            pipe.setLeakArea(0);
            pipe.setLeakExpansion(0);
        }
        if (!options.isEmitterBackflow()) {
            warnings.accept(WritingFault.NO_BACKFLOW_SWITCH.warning());
            options.setEmitterBackflow(true);
        }
        Networks.only(Valve.class, network.getLinks()).stream()
                .filter(valve -> valve.getType() == ValveType.PCV)
                .forEach(valve -> {
                    warnings.accept(WritingFault.NO_PCV.warning(Names.of(valve)));
                    makeThrottle(valve, network);
                });
        if (network.getNodes().stream().noneMatch(Junction.class::isInstance)) {
            warnings.accept(WritingFault.NO_JUNCTION.warning());
        }
        adaptUnits(network, warnings);
    }

    /** Version 2.2 has psi with US units, and metres or kilopascals with metric ones. */
    private static void adaptUnits(Network network, Consumer<Problem> warnings) {
        Units units = Units.of(network);
        FlowUnits flow = units.flow() == FlowUnits.CMS ? FlowUnits.LPS : units.flow();
        PressureUnits pressure = units.isMetric() && units.pressure() == PressureUnits.KPA
                ? PressureUnits.KPA
                : Units.usualPressure(flow);
        if (flow != units.flow() || pressure != units.pressure()) {
            UnitConversion.apply(network, flow, pressure);
            Units now = Units.of(network);
            warnings.accept(WritingFault.OTHER_UNITS.warning(
                    units.symbol(Quantity.FLOW),
                    units.symbol(Quantity.PRESSURE),
                    now.symbol(Quantity.FLOW),
                    now.symbol(Quantity.PRESSURE)));
        }
        if (pressure == PressureUnits.METERS && units.specificGravity() != 1) {
            warnings.accept(WritingFault.GRAVITY_IN_METRES.warning(units.specificGravity()));
        }
    }

    /** Turns a PCV into a TCV. Each percentage open that it is given becomes the equivalent loss coefficient. */
    private static void makeThrottle(Valve valve, Network network) {
        valve.setSetting(lossAt(valve, valve.getSetting()));
        Stream.concat(network.getControls().stream(), network.getRules().stream())
                .flatMap(owner -> owner.eContents().stream())
                .forEach(part -> {
                    if (part instanceof LinkAction action && valve.equals(action.getLink()) && action.isSetSetting()) {
                        action.setSetting(lossAt(valve, action.getSetting()));
                    } else if (part instanceof Condition condition
                            && valve.equals(condition.getElement())
                            && condition.getVariable() == RuleVariable.SETTING) {
                        condition.setValue(lossAt(valve, condition.getValue()));
                        condition.setRelation(reversed(condition.getRelation()));
                    }
                });
        valve.setType(ValveType.TCV);
        valve.setCurve(null);
    }

    /** The open valve's loss over the square of its share of the full flow. Its curve ends at (0, 0) and (100, 100). */
    private static double lossAt(Valve valve, double opening) {
        List<Point> points = new ArrayList<>(
                valve.getCurve() == null ? List.of() : valve.getCurve().getPoints());
        points.add(new Point(100, 100));
        Point low = new Point(0, 0);
        double share = opening > 0 ? 1 : 0;
        for (Point high : points) {
            if (opening > low.x() && opening <= high.x() && opening < 100) {
                share = Math.min(
                        (low.y() + (high.y() - low.y()) * (opening - low.x()) / (high.x() - low.x())) / 100, 1);
            }
            low = high;
        }
        return share <= 0
                ? HIGHEST_LOSS
                : Numbers.rounded(Math.min(valve.getMinorLoss() / (share * share), HIGHEST_LOSS), 12);
    }

    private static Relation reversed(Relation relation) {
        return switch (relation) {
            case BELOW -> Relation.ABOVE;
            case ABOVE -> Relation.BELOW;
            case AT_MOST -> Relation.AT_LEAST;
            case AT_LEAST -> Relation.AT_MOST;
            case EQUAL, NOT_EQUAL -> relation;
        };
    }
}
