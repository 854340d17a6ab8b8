package org.karez.simulation.results;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.HeadLossFormula;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.QualityOptions;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.extension.Internal;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.LinkStatus;

/**
 * A value of nodes or of links that can be mapped, graphed and listed: a result, or a property of the model. Projects
 * keep places in {@link #all}, so a new one goes last among those of its family.
 */
public enum Measure {
    PRESSURE(Variable.PRESSURE),
    HEAD(Variable.HEAD),
    DEMAND(Variable.DEMAND),
    QUALITY(Variable.QUALITY),
    ELEVATION(null),
    BASE_DEMAND(null),
    INITIAL_QUALITY(null),
    FLOW(Variable.FLOW),
    VELOCITY(Variable.VELOCITY),
    HEAD_LOSS(Variable.HEAD_LOSS),
    FRICTION_FACTOR(Variable.FRICTION_FACTOR),
    LINK_QUALITY(Variable.LINK_QUALITY),
    REACTION_RATE(Variable.REACTION_RATE),
    STATUS(Variable.STATUS),
    SETTING(Variable.SETTING),
    LENGTH(null),
    DIAMETER(null),
    ROUGHNESS(null),
    BULK_COEFFICIENT(null),
    WALL_COEFFICIENT(null);

    private static final Texts TEXTS = new Texts(Measure.class);

    private final Variable variable;

    Measure(Variable variable) {
        this.variable = variable;
    }

    public static Measure of(Variable variable) {
        return valueOf(variable.name());
    }

    /** Those of nodes, or those of links. */
    public static List<Measure> all(boolean ofNodes) {
        return Stream.of(values())
                .filter(measure -> measure.isOfNodes() == ofNodes)
                .toList();
    }

    /** As users type it, such as {@code head-loss}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOfNodes() {
        return compareTo(FLOW) < 0;
    }

    public boolean isResult() {
        return variable != null;
    }

    /** Null unless it {@link #isResult}. */
    public Variable variable() {
        return variable;
    }

    /** The same in every model. */
    public String label() {
        return TEXTS.get(name());
    }

    /** For a list of both families, each of which has a quality. */
    @Internal
    public String labelWithFamily() {
        return TEXTS.find(name() + ".whose").orElseGet(this::label);
    }

    /** Quality goes by the name of what is analysed. */
    public String label(Network network) {
        QualityOptions quality = network.getQuality();
        if (this != QUALITY && this != LINK_QUALITY) {
            return label();
        }
        return switch (quality.getAnalysis()) {
            case NONE -> label();
            case CHEMICAL -> Objects.toString(quality.getChemicalName(), label());
            case AGE -> TEXTS.get("age");
            case TRACE ->
                TEXTS.get(
                        "trace",
                        quality.getTraceNode() == null
                                ? ""
                                : quality.getTraceNode().getId());
        };
    }

    /** Its label and its unit. */
    public String title(Network network) {
        return UnitLabels.titled(label(network), unit(network, null));
    }

    /** With no element it is the unit of those that it {@link #concerns}. */
    public String unit(Network network, EObject element) {
        String unit = UnitLabels.of(quantity(), network, element);
        if (this == HEAD_LOSS && (element == null || element instanceof Pipe)) {
            return unit + "/k" + unit;
        }
        return this == REACTION_RATE && !unit.isEmpty() ? UnitLabels.perDay(unit) : unit;
    }

    private Quantity quantity() {
        return switch (this) {
            case PRESSURE -> Quantity.PRESSURE;
            case HEAD, ELEVATION, LENGTH, HEAD_LOSS -> Quantity.LENGTH;
            case DEMAND, BASE_DEMAND, FLOW -> Quantity.FLOW;
            case QUALITY, INITIAL_QUALITY, LINK_QUALITY, REACTION_RATE -> Quantity.QUALITY;
            case VELOCITY -> Quantity.VELOCITY;
            case DIAMETER -> Quantity.DIAMETER;
            case ROUGHNESS -> Quantity.ROUGHNESS;
            case BULK_COEFFICIENT -> Quantity.BULK_RATE;
            case WALL_COEFFICIENT -> Quantity.WALL_RATE;
            case SETTING -> Quantity.SETTING;
            case STATUS, FRICTION_FACTOR -> Quantity.NONE;
        };
    }

    /** How many it is usually shown with. */
    public int decimals(Network network) {
        boolean largeUnit = quantity() == Quantity.FLOW && Units.of(network).scale(Quantity.FLOW) < 3;
        return largeUnit
                ? 4
                : this == FRICTION_FACTOR
                                || (this == ROUGHNESS && Units.of(network).formula() != HeadLossFormula.HAZEN_WILLIAMS)
                        ? 3
                        : 2;
    }

    /** Whether an element's value compares with the others': a tank's pressure, or a pump's head loss, does not. */
    public boolean concerns(Element element) {
        return switch (this) {
            case PRESSURE, DEMAND, BASE_DEMAND -> element instanceof Junction;
            case HEAD_LOSS, FRICTION_FACTOR, REACTION_RATE -> element instanceof Pipe;
            case VELOCITY -> !(element instanceof Pump);
            case SETTING -> !(element instanceof Pipe);
            default -> true;
        };
    }

    /**
     * A value as elements are ranked by it; NaN for one that it does not concern. The sign of a flow says only how its
     * link was drawn. A status becomes its place among {@link #classNames}.
     */
    @Internal
    public float ranked(Element element, float value) {
        if (Float.isNaN(value) || !concerns(element)) {
            return Float.NaN;
        }
        return switch (this) {
            case FLOW -> Math.abs(value);
            case STATUS -> (float) (LinkStatus.at((int) value).plain().ordinal() - LinkStatus.CLOSED.ordinal());
            default -> value;
        };
    }

    /** Empty for a measure that is a number. */
    @Internal
    public List<String> classNames() {
        return this == STATUS
                ? Stream.of(LinkStatus.CLOSED, LinkStatus.OPEN, LinkStatus.ACTIVE)
                        .map(LinkStatus::label)
                        .toList()
                : List.of();
    }

    /** Those of many elements. */
    @Internal
    public float[] typed(List<? extends Element> elements, Network network) {
        float[] values = new float[elements.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) typed(elements.get(i), network);
        }
        return values;
    }

    /** The value of a property that is in force; NaN for an element that has none, and for a result. */
    public double typed(Element element, Network network) {
        return switch (element) {
            case Node node when this == INITIAL_QUALITY -> node.getInitialQuality();
            case Junction junction when this == BASE_DEMAND -> Demands.total(junction);
            case Junction junction when this == ELEVATION -> junction.getElevation();
            case Tank tank when this == ELEVATION -> tank.getElevation();
            case Reservoir reservoir when this == ELEVATION -> reservoir.getHead();
            case Valve valve when this == DIAMETER -> valve.getDiameter();
            case Pipe pipe ->
                switch (this) {
                    case LENGTH -> pipe.getLength();
                    case DIAMETER -> pipe.getDiameter();
                    case ROUGHNESS -> pipe.getRoughness();
                    case BULK_COEFFICIENT ->
                        pipe.isSetBulkCoefficient()
                                ? pipe.getBulkCoefficient()
                                : network.getQuality().getBulkCoefficient();
                    case WALL_COEFFICIENT -> Links.wallCoefficient(pipe, network);
                    default -> Double.NaN;
                };
            default -> Double.NaN;
        };
    }
}
