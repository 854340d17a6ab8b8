package org.karez.simulation.compile;

import static org.karez.model.units.Quantity.DIAMETER;
import static org.karez.model.units.Quantity.FLOW;
import static org.karez.model.units.Quantity.LENGTH;
import static org.karez.model.units.Quantity.NONE;
import static org.karez.model.units.Quantity.POWER;
import static org.karez.model.units.Quantity.ROUGHNESS;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.EnergyOptions;
import org.karez.model.HydraulicOptions;
import org.karez.model.LinkState;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.ValveTraits;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.geometry.PumpEquation;
import org.karez.model.units.Fluid;
import org.karez.model.units.Units;
import org.karez.solver.energy.EnergyNetwork;
import org.karez.solver.network.Bore;
import org.karez.solver.network.Curve;
import org.karez.solver.network.Pipes;
import org.karez.solver.network.Pump;
import org.karez.solver.network.PumpCurve;
import org.karez.solver.network.Status;
import org.karez.solver.network.Valve;

/** Compiles pipes, pumps and valves. */
final class LinkCompiler {
    private static final double SQUARE_FEET_PER_SQUARE_MM = 1e-6 / (Units.METRES_PER_FOOT * Units.METRES_PER_FOOT);

    private final CompileContext context;
    private final Map<org.karez.model.Curve, PumpCurve> pumpCurves = new HashMap<>();

    LinkCompiler(CompileContext context) {
        this.context = context;
    }

    Pipes pipes() {
        HydraulicOptions options = context.network.getHydraulics();
        int count = context.numbering.pipes.size();
        Pipes pipes = new Pipes(
                Pipes.Formula.valueOf(options.getHeadLossFormula().name()),
                Fluid.relativeViscosity(context.network) * Fluid.VISCOSITY,
                new double[count],
                new double[count],
                new double[count],
                new double[count],
                new boolean[count],
                new boolean[count],
                new double[count],
                new double[count]);
        for (int i = 0; i < count; i++) {
            Pipe pipe = context.numbering.pipes.get(i);
            pipes.length()[i] = context.convert(pipe.getLength(), LENGTH);
            pipes.diameter()[i] = context.convert(pipe.getDiameter(), DIAMETER);
            pipes.roughness()[i] = context.convert(pipe.getRoughness(), ROUGHNESS);
            pipes.minorLoss()[i] = Bore.minorLoss(pipe.getMinorLoss(), pipes.diameter()[i]);
            pipes.checkValve()[i] = pipe.getStatus() == PipeStatus.CHECK_VALVE;
            pipes.closed()[i] = pipe.getStatus() == PipeStatus.CLOSED;
            double perSquareMm = pipe.getLength() / 100 * SQUARE_FEET_PER_SQUARE_MM;
            pipes.leakArea()[i] = pipe.getLeakArea() * perSquareMm;
            pipes.leakExpansion()[i] = pipe.getLeakExpansion() * perSquareMm * Units.METRES_PER_FOOT;
        }
        return pipes;
    }

    Pump pump(org.karez.model.Pump pump) {
        PumpCurve curve = pump.getHeadCurve() == null
                ? new PumpCurve.ConstantPower(context.convert(pump.getPower(), POWER))
                : pumpCurves.computeIfAbsent(pump.getHeadCurve(), this::pumpCurve);
        return new Pump(
                curve,
                pump.getSpeed(),
                pump.getSpeedPattern() == null ? null : context.pattern(pump.getSpeedPattern()),
                pump.isClosed());
    }

    private PumpCurve pumpCurve(org.karez.model.Curve curve) {
        if (!PumpEquation.describes(curve.getPoints())) {
            return new PumpCurve.Segments(context.curve(curve, FLOW, LENGTH));
        }
        PumpEquation typed = PumpEquation.fit(curve.getPoints()).orElseThrow();
        return PumpCurve.PowerFunction.of(
                context.convert(typed.shutOffHead(), LENGTH),
                context.convert(typed.coefficient() * Math.pow(context.units.scale(FLOW), typed.exponent()), LENGTH),
                typed.exponent(),
                context.convert(typed.designFlow(), FLOW));
    }

    EnergyNetwork.Drive drive(org.karez.model.Pump pump) {
        EnergyOptions global = context.network.getEnergy();
        return new EnergyNetwork.Drive(
                global.getEfficiency(),
                context.curve(pump.getEfficiencyCurve(), FLOW, NONE),
                pump.getEnergyPrice() > 0 ? pump.getEnergyPrice() : global.getPrice(),
                context.pattern(pump.getPricePattern() == null ? global.getPricePattern() : pump.getPricePattern()));
    }

    Valve valve(org.karez.model.Valve valve) {
        double diameter = context.convert(valve.getDiameter(), DIAMETER);
        boolean regulates =
                valve.getStatus() == LinkState.ACTIVE && ValveTraits.of(valve).hasSetting();
        Status fixed = valve.getStatus() == LinkState.CLOSED ? Status.CLOSED : Status.OPEN;
        return new Valve(
                // A valve that has a component's law must not also regulate by its own type.
                Components.has(valve, ComponentType.Role.LINK_LAW)
                        ? Valve.Kind.TCV
                        : Valve.Kind.valueOf(valve.getType().name()),
                diameter,
                Bore.minorLoss(valve.getMinorLoss(), diameter),
                regulates ? Status.ACTIVE : fixed,
                regulates ? context.convert(valve.getSetting(), Units.ofSetting(valve)) : Double.NaN,
                valveCurve(valve));
    }

    private Curve valveCurve(org.karez.model.Valve valve) {
        if (!ValveTraits.of(valve).needsCurve()) {
            return context.curve(valve.getCurve(), NONE, NONE);
        }
        List<Point> points = valve.getCurve().getPoints();
        if (points.size() == 1) {
            // A single point stands for the line to it from the origin or, if its flow is zero, for a constant loss.
            Point only = points.get(0);
            points = only.x() > 0 ? List.of(new Point(0, 0), only) : List.of(only, new Point(1, only.y()));
        }
        return context.curve(points, FLOW, LENGTH);
    }
}
