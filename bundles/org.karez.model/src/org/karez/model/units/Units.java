package org.karez.model.units;

import org.karez.model.Condition;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.ReportVariable;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;

/** A project's units, measured against feet, seconds and horsepower. The factors are rounded as EPANET's are. */
public record Units(FlowUnits flow, PressureUnits pressure, double specificGravity, HeadLossFormula formula) {
    public static final double METRES_PER_FOOT = 0.3048;

    /** The minimum range of pressure-driven demand, which is also its default, in the project's unit of pressure. */
    public static final double LEAST_PRESSURE_RANGE = 0.1;

    private static final double PSI_PER_FOOT = 0.4333;

    public static Units of(Network network) {
        HydraulicOptions options = network.getHydraulics();
        FlowUnits flow = options.getFlowUnits();
        PressureUnits pressure = options.isSetPressureUnits() ? options.getPressureUnits() : usualPressure(flow);
        return new Units(flow, pressure, options.getSpecificGravity(), options.getHeadLossFormula());
    }

    /** The unit of pressure that goes with a unit of flow, unless another is chosen. */
    public static PressureUnits usualPressure(FlowUnits flow) {
        return isMetric(flow) ? PressureUnits.METERS : PressureUnits.PSI;
    }

    /** What the setting of a link measures. */
    public static Quantity ofSetting(Link link) {
        return link instanceof Valve valve ? ValveTraits.of(valve).setting().quantity() : Quantity.NONE;
    }

    public boolean isMetric() {
        return isMetric(flow);
    }

    private static boolean isMetric(FlowUnits flow) {
        return switch (flow) {
            case CFS, GPM, MGD, IMGD, AFD -> false;
            case LPS, LPM, MLD, CMH, CMD, CMS -> true;
        };
    }

    /** How many of the project's units make one foot, one cubic foot per second, one foot of head and so on. */
    public double scale(Quantity quantity) {
        double length = isMetric() ? METRES_PER_FOOT : 1;
        return switch (quantity) {
            case NONE -> 1;
            case LENGTH, VELOCITY -> length;
            case DIAMETER -> isMetric() ? 1000 * length : 12;
            case VOLUME -> length * length * length;
            case FLOW -> flowScale();
            case PRESSURE -> pressureScale(pressure);
            case POWER -> isMetric() ? 0.7457 : 1;
            case ROUGHNESS -> formula == HeadLossFormula.DARCY_WEISBACH ? 1000 * length : 1;
            default -> throw new IllegalArgumentException(quantity + " has no scale of its own");
        };
    }

    /** How many metres or cubic metres make the solver's unit. A pressure is a head. */
    public static double inSi(Quantity quantity) {
        return quantity == Quantity.DIAMETER
                ? METRES_PER_FOOT
                : new Units(FlowUnits.CMS, PressureUnits.METERS, 1, HeadLossFormula.HAZEN_WILLIAMS).scale(quantity);
    }

    /** What a variable of the reports measures. Head loss is left out, as it is per length in a pipe. */
    public static Quantity of(ReportVariable variable) {
        return switch (variable) {
            case ELEVATION, HEAD, LENGTH -> Quantity.LENGTH;
            case DEMAND, FLOW -> Quantity.FLOW;
            case PRESSURE -> Quantity.PRESSURE;
            case DIAMETER -> Quantity.DIAMETER;
            case VELOCITY -> Quantity.VELOCITY;
            case QUALITY, HEAD_LOSS, STATE, SETTING, REACTION, FRICTION_FACTOR -> Quantity.NONE;
        };
    }

    /** What the threshold of a control measures. */
    public static Quantity of(LevelControl control) {
        return control.getNode() instanceof Junction ? Quantity.PRESSURE : Quantity.LENGTH;
    }

    /** What the value in a rule's condition measures. */
    public static Quantity of(Condition condition) {
        return switch (condition.getVariable()) {
            case DEMAND, FLOW -> Quantity.FLOW;
            case HEAD, LEVEL -> Quantity.LENGTH;
            case PRESSURE -> Quantity.PRESSURE;
            case SETTING -> condition.getElement() instanceof Link link ? ofSetting(link) : Quantity.NONE;
            case FILL_TIME, DRAIN_TIME, STATUS, TIME, CLOCK_TIME -> Quantity.NONE;
        };
    }

    /** The scale of the pressure in an emitter's coefficient, which ignores the project's unit of pressure. */
    public double emitterPressureScale() {
        return pressureScale(usualPressure(flow));
    }

    private double flowScale() {
        return switch (flow) {
            case CFS -> 1;
            case GPM -> 448.831;
            case MGD -> 0.64632;
            case IMGD -> 0.5382;
            case AFD -> 1.9837;
            case LPS -> 28.317;
            case LPM -> 1699;
            case MLD -> 2.4466;
            case CMH -> 101.94;
            case CMD -> 2446.6;
            case CMS -> 0.028317;
        };
    }

    private double pressureScale(PressureUnits unit) {
        return switch (unit) {
            case PSI -> PSI_PER_FOOT * specificGravity;
            case KPA -> 6.895 * PSI_PER_FOOT * specificGravity;
            case BAR -> 0.068948 * PSI_PER_FOOT * specificGravity;
            case METERS -> METRES_PER_FOOT;
            case FEET -> 1;
        };
    }

    /** Empty for a quantity that has no unit of its own. */
    public String symbol(Quantity quantity) {
        return switch (quantity) {
            case LENGTH -> isMetric() ? "m" : "ft";
            case DIAMETER -> isMetric() ? "mm" : "in";
            case VOLUME -> isMetric() ? "m3" : "ft3";
            case VELOCITY -> isMetric() ? "m/s" : "fps";
            case POWER -> isMetric() ? "kW" : "hp";
            case FLOW -> flowSymbol();
            case PRESSURE ->
                switch (pressure) {
                    case PSI -> "psi";
                    case KPA -> "kPa";
                    case METERS -> "m";
                    case BAR -> "bar";
                    case FEET -> "ft";
                };
            default -> "";
        };
    }

    private String flowSymbol() {
        return switch (flow) {
            case CFS -> "cfs";
            case GPM -> "gpm";
            case MGD -> "mgd";
            case IMGD -> "Imgd";
            case AFD -> "a-f/d";
            case LPS -> "L/s";
            case LPM -> "Lpm";
            case MLD -> "ML/d";
            case CMH -> "m3/h";
            case CMD -> "m3/d";
            case CMS -> "m3/s";
        };
    }
}
