package org.karez.simulation.variables;

import static org.karez.simulation.variables.Definition.property;
import static org.karez.simulation.variables.Definition.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Demand;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.HeadLossFormula;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Observations;
import org.karez.model.Pipe;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.TankGeometry;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.customer.Customers;
import org.karez.model.extension.Internal;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Variable;
import org.karez.simulation.summary.Consumers;

/**
 * The variables that code refers to by name. Each result here is in the {@link VariableCatalogue} by being declared.
 */
public final class Variables {
    private static final List<ElementVariable> DECLARED = new ArrayList<>();
    /** In feet a second squared. */
    private static final double GRAVITY = 32.2;

    private static final EClass JUNCTION = Literals.JUNCTION;
    private static final EClass RESERVOIR = Literals.RESERVOIR;
    private static final EClass TANK = Literals.TANK;
    private static final EClass PIPE = Literals.PIPE;
    private static final EClass PUMP = Literals.PUMP;
    private static final EClass VALVE = Literals.VALVE;

    public static final ElementVariable PRESSURE =
            declare(result("pressure", JUNCTION).in(Quantity.PRESSURE).fromColumn(Variable.PRESSURE));

    /** The height of the water above a tank's bottom. */
    public static final ElementVariable LEVEL = declare(result("level", TANK)
            .in(Quantity.LENGTH)
            .derived((at, tank) -> at.number(Variables.HEAD, tank) - ((Tank) tank).getElevation()));

    public static final ElementVariable VOLUME = declare(result("volume", TANK)
            .in(Quantity.VOLUME)
            .withDecimals(network -> 1)
            .derived((at, tank) -> TankGeometry.volume((Tank) tank, at.number(LEVEL, tank))));

    /** Of the volume between a tank's minimum and maximum level. */
    public static final ElementVariable PERCENT_FULL = declare(result("percent-full", TANK)
            .in("%")
            .withDecimals(network -> 1)
            .derived((at, tank) -> 100 * TankGeometry.fullness((Tank) tank, at.number(LEVEL, tank))));

    public static final ElementVariable HEAD = declare(
            result("head", JUNCTION, RESERVOIR, TANK).in(Quantity.LENGTH).fromColumn(Variable.HEAD));

    /** All that leaves the network at a junction, with its emitter's flow and its leakage. */
    public static final ElementVariable DEMAND =
            declare(result("demand", JUNCTION).in(Quantity.FLOW).fromColumn(Variable.DEMAND));

    /** Negative while a tank or a reservoir supplies the network. */
    public static final ElementVariable NET_INFLOW = declare(
            result("net-inflow", RESERVOIR, TANK).in(Quantity.FLOW).derived((at, node) -> at.number(DEMAND, node)));

    public static final ElementVariable QUALITY =
            declare(quality("quality", JUNCTION, RESERVOIR, TANK).fromColumn(Variable.QUALITY));

    /** What a junction's consumers ask for and do not get, for want of pressure or because it is cut off. */
    public static final ElementVariable DEMAND_DEFICIT = declare(result("demand-deficit", JUNCTION)
            .in(Quantity.FLOW)
            .zeroUnless((network, node) -> Consumers.hasDemand((Node) node))
            .fromSolver((gauges, node, index) -> gauges.deficit(index)));

    public static final ElementVariable EMITTER_FLOW = declare(result("emitter-flow", JUNCTION)
            .in(Quantity.FLOW)
            .zeroUnless((network, node) -> ((Junction) node).getEmitterCoefficient() > 0)
            .fromSolver((gauges, node, index) -> gauges.present().emitted(index)));

    /** Positive from a link's start node to its end node. */
    public static final ElementVariable FLOW =
            declare(result("flow", PIPE, PUMP, VALVE).in(Quantity.FLOW).fromColumn(Variable.FLOW));

    public static final ElementVariable VELOCITY =
            declare(result("velocity", PIPE, VALVE).in(Quantity.VELOCITY).fromColumn(Variable.VELOCITY));

    /** Per 1000 units of length in a pipe, and the whole loss in a valve. */
    public static final ElementVariable HEAD_LOSS = declare(result("head-loss", PIPE, VALVE)
            .ranking(PIPE)
            .in(Variables::unitOfHeadLoss)
            .fromColumn(Variable.HEAD_LOSS));

    public static final ElementVariable HEAD_GAIN = declare(
            result("head-gain", PUMP).in(Quantity.LENGTH).derived((at, pump) -> 0 - at.number(HEAD_LOSS, pump)));

    public static final ElementVariable FRICTION_FACTOR =
            declare(result("friction-factor", PIPE).withDecimals(network -> 3).fromColumn(Variable.FRICTION_FACTOR));

    public static final ElementVariable LINK_QUALITY =
            declare(quality("link-quality", PIPE, PUMP, VALVE).fromColumn(Variable.LINK_QUALITY));

    public static final ElementVariable REACTION_RATE = declare(result("reaction-rate", PIPE)
            .in(Variables::unitOfReactionRate)
            .where((network, pipe) -> network.getQuality().getAnalysis() == QualityAnalysis.CHEMICAL)
            .fromColumn(Variable.REACTION_RATE));

    /** Closed, open or active. As a number it is the ordinal of a {@link LinkStatus}. */
    public static final ElementVariable STATUS = declare(result("status", PIPE, PUMP, VALVE)
            .choosing(Variables::statuses)
            .inSteps()
            .fromColumn(Variable.STATUS));

    /** A valve's setting, or a pump's speed. */
    public static final ElementVariable SETTING = declare(result("setting", PUMP, VALVE)
            .in(Quantity.SETTING)
            .where((network, link) -> link instanceof Valve)
            .inSteps()
            .fromColumn(Variable.SETTING));

    /** Whether water flows from a link's end node to its start node. Its maximum says whether it ever does. */
    public static final ElementVariable REVERSE_FLOW = declare(result("reverse-flow", PIPE, VALVE)
            .typed(ElementVariable.Type.YES_NO)
            .inSteps()
            .fromSolver((gauges, link, index) -> gauges.isReversed(index) ? 1 : 0));

    /** Relative to that of a pump's curve; zero while it is closed. */
    public static final ElementVariable SPEED = declare(result("speed", PUMP)
            .inSteps()
            .derived((at, pump) -> status(at, pump).isClosed() ? 0 : at.number(SETTING, pump)));

    /** What a pump takes from its supply. */
    public static final ElementVariable POWER = declare(result("power", PUMP)
            .in("kW")
            .fromSolver((gauges, pump, index) -> gauges.present().power(index)));

    /** It has no value while its pump is closed. */
    public static final ElementVariable EFFICIENCY = declare(result("efficiency", PUMP)
            .in("%")
            .withDecimals(network -> 1)
            .fromSolver((gauges, pump, index) -> gauges.present().status(index).isClosed()
                    ? Double.NaN
                    : 100 * gauges.present().efficiency(index)));

    /** What a pump has used since the start of the run. */
    public static final ElementVariable ENERGY = declare(result("energy", PUMP)
            .in("kWh")
            .withDecimals(network -> 1)
            .fromSolver((gauges, pump, index) -> gauges.energy(index)));

    /** The cost of that energy, without the demand charge. */
    public static final ElementVariable COST =
            declare(result("cost", PUMP).fromSolver((gauges, pump, index) -> gauges.cost(index)));

    /**
     * A PCV's setting. That of another valve is known while it throttles only if it has a minor loss when fully open.
     */
    public static final ElementVariable OPENING =
            declare(result("opening", VALVE).in("%").withDecimals(network -> 1).derived(Variables::opening));

    /** What a pipe loses, or the share of its pipes' losses that leaves at a junction: so it counts twice over both. */
    public static final ElementVariable LEAKAGE = declare(result("leakage", JUNCTION, PIPE)
            .in(Quantity.FLOW)
            .onlyIn(network -> network.getLinks().stream().anyMatch(Variables::leaks))
            .zeroUnless((network, element) -> element instanceof Junction || leaks(element))
            .fromSolver((gauges, element, index) -> element instanceof Pipe
                    ? gauges.present().leakage(index)
                    : gauges.present().leaked(index)));

    /** The lowest pressure among a pipe's customers, each at its own elevation. */
    public static final ElementVariable CUSTOMER_PRESSURE = declare(result("customer-pressure", PIPE)
            .in(Quantity.PRESSURE)
            .onlyIn(Customers::anyAllocated)
            .where((network, pipe) -> !((Pipe) pipe).getCustomers().isEmpty())
            .derived(CustomerPressure::lowest));

    public static final ElementVariable CUSTOMER_COUNT = declare(property("customer-count", PIPE)
            .withDecimals(network -> 0)
            .onlyIn(Customers::anyAllocated)
            .fromModel((network, pipe) -> (double) ((Pipe) pipe).getCustomers().size()));

    /** The part of a junction's base demand that stands for customers. */
    public static final ElementVariable CUSTOMER_DEMAND = declare(property("customer-demand", JUNCTION)
            .in(Quantity.FLOW)
            .onlyIn(Customers::anyAllocated)
            .fromModel((network, node) -> CustomerDemands.of((Junction) node).stream()
                    .mapToDouble(Demand::getBaseFlow)
                    .sum()));

    /** A reservoir's is its head. */
    public static final ElementVariable ELEVATION = declare(property("elevation", JUNCTION, RESERVOIR, TANK)
            .in(Quantity.LENGTH)
            .fromModel((network, node) -> node instanceof Junction junction
                    ? junction.getElevation()
                    : node instanceof Tank tank ? tank.getElevation() : ((Reservoir) node).getHead()));

    /** The sum of a junction's demand categories. */
    public static final ElementVariable BASE_DEMAND = declare(property("base-demand", JUNCTION)
            .in(Quantity.FLOW)
            .fromModel((network, node) -> Demands.total((Junction) node)));

    public static final ElementVariable INITIAL_QUALITY = declare(property("initial-quality", JUNCTION, RESERVOIR, TANK)
            .in(Quantity.QUALITY)
            .fromModel((network, node) -> ((Node) node).getInitialQuality()));

    public static final ElementVariable LENGTH = declare(
            property("length", PIPE).in(Quantity.LENGTH).fromModel((network, pipe) -> ((Pipe) pipe).getLength()));

    public static final ElementVariable DIAMETER = declare(property("diameter", PIPE, VALVE)
            .in(Quantity.DIAMETER)
            .fromModel((network, link) -> Links.diameter((Link) link)));

    public static final ElementVariable ROUGHNESS = declare(property("roughness", PIPE)
            .in(Quantity.ROUGHNESS)
            .withDecimals(network -> Units.of(network).formula() == HeadLossFormula.HAZEN_WILLIAMS ? 2 : 3)
            .fromModel((network, pipe) -> ((Pipe) pipe).getRoughness()));

    /** The pipe's own, or else the network's. */
    public static final ElementVariable BULK_COEFFICIENT = declare(property("bulk-coefficient", PIPE)
            .in(Quantity.BULK_RATE)
            .fromModel((network, link) -> link instanceof Pipe pipe && pipe.isSetBulkCoefficient()
                    ? pipe.getBulkCoefficient()
                    : network.getQuality().getBulkCoefficient()));

    /** The pipe's own, or else the one that follows from its roughness, or else the network's. */
    public static final ElementVariable WALL_COEFFICIENT = declare(property("wall-coefficient", PIPE)
            .in(Quantity.WALL_RATE)
            .fromModel((network, pipe) -> Links.wallCoefficient((Pipe) pipe, network)));

    private Variables() {}

    private static ElementVariable declare(ElementVariable variable) {
        DECLARED.add(variable);
        return variable;
    }

    static List<ElementVariable> declared() {
        return List.copyOf(DECLARED);
    }

    /** The variable of one of EPANET's columns of results. */
    @Internal
    public static ElementVariable of(Variable column) {
        return DECLARED.stream()
                .filter(variable -> variable.column() == column)
                .findFirst()
                .orElseThrow();
    }

    /** Whether some measurements are of a variable. */
    @Internal
    public static boolean isObserved(ElementVariable variable, Observations measurements) {
        return variable.origin() != ElementVariable.Origin.ATTRIBUTE
                && measurements.getVariable().name().replace('_', '-').equalsIgnoreCase(variable.id());
    }

    private static Definition quality(String id, EClass... kinds) {
        return result(id, kinds)
                .in(Quantity.QUALITY)
                .labelledBy(Variables::nameOfQuality)
                .where((network, element) -> network.getQuality().getAnalysis() != QualityAnalysis.NONE);
    }

    private static String nameOfQuality(Network network) {
        QualityOptions quality = network.getQuality();
        return switch (quality.getAnalysis()) {
            case NONE -> QUALITY.label();
            case CHEMICAL -> Objects.toString(quality.getChemicalName(), QUALITY.label());
            case AGE -> Definition.TEXTS.get("quality.age");
            case TRACE ->
                Definition.TEXTS.get(
                        "quality.trace",
                        quality.getTraceNode() == null
                                ? ""
                                : quality.getTraceNode().getId());
        };
    }

    private static String unitOfHeadLoss(Network network, EObject link) {
        String length = UnitLabels.of(Quantity.LENGTH, network, link);
        return link == null || link instanceof Pipe ? length + "/k" + length : length;
    }

    private static String unitOfReactionRate(Network network, EObject link) {
        String quality = UnitLabels.of(Quantity.QUALITY, network, link);
        return quality.isEmpty() ? "" : UnitLabels.perDay(quality);
    }

    private static List<ElementVariable.Choice> statuses() {
        return Stream.of(LinkStatus.CLOSED, LinkStatus.OPEN, LinkStatus.ACTIVE)
                .map(status -> new ElementVariable.Choice(status.name().toLowerCase(Locale.ROOT), status.label()))
                .toList();
    }

    private static LinkStatus status(Readings at, Element link) {
        return LinkStatus.at((int) at.number(STATUS, link));
    }

    private static boolean leaks(Element link) {
        return link instanceof Pipe pipe && (pipe.getLeakArea() > 0 || pipe.getLeakExpansion() > 0);
    }

    /**
     * With a linear characteristic, the opening is the ratio of flow coefficients: the root of K when open over K now.
     */
    private static double opening(Readings at, Element link) {
        Valve valve = (Valve) link;
        LinkStatus status = status(at, valve).plain();
        if (status != LinkStatus.ACTIVE) {
            return status == LinkStatus.CLOSED ? 0 : 100;
        }
        if (valve.getType() == ValveType.PCV) {
            return Math.clamp(at.number(SETTING, valve), 0, 100);
        }
        double feet = Units.of(at.network()).scale(Quantity.LENGTH);
        double lossWhenOpen =
                valve.getMinorLoss() * Math.pow(at.number(VELOCITY, valve) / feet, 2) / (2 * GRAVITY) * feet;
        return valve.getMinorLoss() > 0
                ? 100 * Math.sqrt(Math.min(lossWhenOpen / at.number(HEAD_LOSS, valve), 1))
                : Double.NaN;
    }
}
