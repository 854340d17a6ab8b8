package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Optional;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Reservoir;
import org.karez.model.Source;
import org.karez.model.SourceType;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.simulation.CurrentValues;
import org.karez.simulation.variables.Variables;

/** EPANET's numbered properties of nodes, in terms of the model and of the run. */
final class NodeValues {
    private NodeValues() {}

    static double get(OpenModel model, int index, int property) {
        Node node = model.node(index);
        SolverState solverState = model.solverState;
        return switch (property) {
            case EN.DEMAND,
                    EN.HEAD,
                    EN.PRESSURE,
                    EN.DEMANDDEFICIT,
                    EN.EMITTERFLOW,
                    EN.LEAKAGEFLOW,
                    EN.DEMANDFLOW,
                    EN.FULLDEMAND -> solverState.gauges == null ? 0 : result(solverState.gauges, index - 1, property);
            case EN.TANKVOLUME ->
                solverState.gauges != null && node instanceof Tank tank && tank.getDiameter() > 0
                        ? TankGeometry.volume(tank, solverState.gauges.level(index - 1))
                        : 0;
            case EN.QUALITY ->
                solverState.quality == null ? 0 : solverState.quality.gauges().quality(index - 1);
            case EN.ELEVATION -> Variables.ELEVATION.number(node, model.network);
            case EN.BASEDEMAND -> firstDemand(node).map(Demand::getBaseFlow).orElse(0.0);
            case EN.PATTERN ->
                model.patterns.indexOf(
                        node instanceof Reservoir reservoir
                                ? reservoir.getHeadPattern()
                                : firstDemand(node).map(Demand::getPattern).orElse(null));
            case EN.EMITTER -> node instanceof Junction junction ? junction.getEmitterCoefficient() : 0;
            case EN.INITQUAL -> node.getInitialQuality();
            case EN.SOURCEQUAL, EN.SOURCEPAT, EN.SOURCETYPE, EN.SOURCEMASS ->
                ofSource(model, index, node.getSource(), property);
            case EN.NODE_INCONTROL -> ElementRemoval.controlsOn(model, node).isEmpty() ? 0 : 1;
            default -> TankValues.get(model, node, property);
        };
    }

    private static double result(CurrentValues gauges, int node, int property) {
        return switch (property) {
            case EN.DEMAND -> gauges.outflow(node);
            case EN.HEAD -> gauges.head(node);
            case EN.PRESSURE -> gauges.pressure(node);
            case EN.DEMANDDEFICIT -> Math.max(gauges.demand(node) - gauges.delivered(node), 0);
            case EN.EMITTERFLOW -> gauges.emitted(node);
            case EN.LEAKAGEFLOW -> gauges.leaked(node);
            case EN.DEMANDFLOW -> gauges.delivered(node);
            default -> gauges.demand(node);
        };
    }

    private static double ofSource(OpenModel model, int index, Source source, int property) {
        ErrorCode.require(source != null, ErrorCode.SOURCE);
        return switch (property) {
            case EN.SOURCEQUAL -> source.getStrength();
            case EN.SOURCEPAT -> model.patterns.indexOf(source.getPattern());
            case EN.SOURCETYPE -> source.getType().getValue();
            default ->
                model.solverState.quality == null
                        ? 0
                        : model.solverState.quality.gauges().dosed(index - 1) * 60;
        };
    }

    private static Optional<Demand> firstDemand(Node node) {
        return node instanceof Junction junction && !junction.getDemands().isEmpty()
                ? Optional.of(junction.getDemands().getFirst())
                : Optional.empty();
    }

    /** Sets a property. As in EPANET, most that a kind of node lacks are ignored. */
    static void set(OpenModel model, int index, int property, double value) {
        Node node = model.node(index);
        ErrorCode.requireFinite(ErrorCode.NODE_VALUE, value);
        switch (property) {
            case EN.ELEVATION ->
                node.eSet(
                        node instanceof Reservoir
                                ? Literals.RESERVOIR__HEAD
                                : node instanceof Tank ? Literals.TANK__ELEVATION : Literals.JUNCTION__ELEVATION,
                        value);
            case EN.BASEDEMAND -> firstDemand(node).ifPresent(demand -> demand.setBaseFlow(value));
            case EN.PATTERN -> {
                Pattern pattern = model.patterns.optional(value);
                firstDemand(node).ifPresent(demand -> demand.setPattern(pattern));
                if (node instanceof Reservoir reservoir) {
                    reservoir.setHeadPattern(pattern);
                }
            }
            case EN.EMITTER -> {
                if (node instanceof Junction junction) {
                    ErrorCode.require(value >= 0, ErrorCode.NODE_VALUE);
                    junction.setEmitterCoefficient(value);
                }
            }
            case EN.INITQUAL -> {
                ErrorCode.require(value >= 0, ErrorCode.NODE_VALUE);
                node.setInitialQuality(value);
            }
            case EN.SOURCEQUAL, EN.SOURCEPAT, EN.SOURCETYPE -> setSource(model, node, property, value);
            default -> TankValues.set(model, node, property, value);
        }
    }

    private static void setSource(OpenModel model, Node node, int property, double value) {
        ErrorCode.require(value >= 0, ErrorCode.NODE_VALUE);
        Source source = node.getSource() == null ? eINSTANCE.createSource() : node.getSource();
        switch (property) {
            case EN.SOURCEQUAL -> source.setStrength(value);
            case EN.SOURCEPAT -> source.setPattern(model.patterns.optional(value));
            default -> source.setType(ErrorCode.choice(SourceType.VALUES, value, ErrorCode.PARAMETER));
        }
        node.setSource(source);
    }
}
