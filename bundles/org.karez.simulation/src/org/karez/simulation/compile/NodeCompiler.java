package org.karez.simulation.compile;

import static org.karez.model.units.Quantity.FLOW;
import static org.karez.model.units.Quantity.LENGTH;
import static org.karez.model.units.Quantity.PRESSURE;
import static org.karez.model.units.Quantity.VOLUME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Demand;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.model.units.Units;
import org.karez.solver.network.Bore;
import org.karez.solver.network.Curve;
import org.karez.solver.network.Junctions;
import org.karez.solver.network.Storage;
import org.karez.solver.network.TimePattern;

/** Compiles junctions, reservoirs and tanks. */
final class NodeCompiler {

    private final CompileContext context;
    private final HydraulicOptions options;
    private final List<Junction> junctions;

    NodeCompiler(CompileContext context) {
        this.context = context;
        options = context.network.getHydraulics();
        junctions = context.numbering.junctions;
    }

    Junctions junctions() {
        return new Junctions(demands(), pressureDriven(), emitters());
    }

    private Junctions.Demands demands() {
        int most = junctions.stream().mapToInt(each -> each.getDemands().size()).sum();
        int[] junction = new int[most];
        double[] baseFlow = new double[most];
        int[] pattern = new int[most];
        List<TimePattern> patterns = new ArrayList<>();
        Map<Pattern, Integer> patternNumbers = new HashMap<>();
        int count = 0;
        for (int node = 0; node < junctions.size(); node++) {
            for (Demand demand : junctions.get(node).getDemands()) {
                if (demand.getBaseFlow() == 0) {
                    continue;
                }
                Pattern used = demand.getPattern() == null ? options.getDefaultPattern() : demand.getPattern();
                if (patternNumbers.putIfAbsent(used, patterns.size()) == null) {
                    patterns.add(context.pattern(used));
                }
                junction[count] = node;
                baseFlow[count] = context.convert(demand.getBaseFlow(), FLOW);
                pattern[count++] = patternNumbers.get(used);
            }
        }
        return new Junctions.Demands(
                Arrays.copyOf(junction, count),
                Arrays.copyOf(baseFlow, count),
                Arrays.copyOf(pattern, count),
                List.copyOf(patterns),
                options.getDemandMultiplier());
    }

    private Junctions.PressureDriven pressureDriven() {
        if (options.getDemandModel() == DemandModel.DEMAND_DRIVEN) {
            return null;
        }
        double minimum = options.getMinimumPressure();
        double required =
                options.isSetRequiredPressure() ? options.getRequiredPressure() : minimum + Units.LEAST_PRESSURE_RANGE;
        return new Junctions.PressureDriven(
                context.convert(minimum, PRESSURE), context.convert(required, PRESSURE), options.getPressureExponent());
    }

    private Junctions.Emitters emitters() {
        List<Junction> emitting = junctions.stream()
                .filter(junction -> junction.getEmitterCoefficient() > 0)
                .toList();
        double exponent = options.getEmitterExponent();
        double[] resistance = emitting.stream()
                .mapToDouble(junction -> context.convert(junction.getEmitterCoefficient(), FLOW))
                .map(flow -> Math.pow(flow, -1 / exponent) / context.units.emitterPressureScale())
                .toArray();
        int[] nodes = emitting.stream().mapToInt(context.numbering::of).toArray();
        return new Junctions.Emitters(nodes, resistance, exponent, options.isEmitterBackflow());
    }

    Storage storage(Node node) {
        double elevation = context.elevation(node);
        if (node instanceof Reservoir reservoir) {
            Pattern pattern = reservoir.getHeadPattern();
            return new Storage.Reservoir(elevation, pattern == null ? null : context.pattern(pattern));
        }
        Tank tank = (Tank) node;
        double initialHead = elevation + context.convert(tank.getInitialLevel(), LENGTH);
        Curve shape = context.curve(tank.getVolumeCurve(), LENGTH, VOLUME);
        if (tank.getDiameter() == 0 || (shape != null && shape.y(0) == shape.y(shape.size() - 1))) {
            return new Storage.Reservoir(initialHead, null);
        }
        return new Storage.Tank(
                elevation,
                initialHead,
                elevation + context.convert(tank.getMinimumLevel(), LENGTH),
                elevation + context.convert(tank.getMaximumLevel(), LENGTH),
                volume(tank, tank.getInitialLevel()),
                volume(tank, tank.getMinimumLevel()),
                volume(tank, tank.getMaximumLevel()),
                shape == null ? Bore.area(context.convert(tank.getDiameter(), LENGTH)) : meanArea(shape),
                shape,
                tank.isCanOverflow());
    }

    /** A tank's volume at a level. It is computed in typed units and converted last, so that it rounds as in EPANET. */
    private double volume(Tank tank, double level) {
        return context.convert(TankGeometry.volume(tank, level), VOLUME);
    }

    private static double meanArea(Curve shape) {
        int last = shape.size() - 1;
        return (shape.y(last) - shape.y(0)) / (shape.x(last) - shape.x(0));
    }
}
