package org.karez.model;

import org.karez.model.extension.Internal;
import org.karez.model.units.Quantity;

/**
 * What tells one {@link ValveType} from another, for the checks, the units, the files and the toolkit. That enum is
 * generated, so its traits are kept here.
 *
 * @param curve the type of the curve that such a valve takes, or null if it takes none
 */
@Internal
public record ValveTraits(Setting setting, CurveType curve) {
    /** What the setting of a valve means. */
    public enum Setting {
        OUTLET_PRESSURE(Quantity.PRESSURE),
        INLET_PRESSURE(Quantity.PRESSURE),
        PRESSURE_DROP(Quantity.PRESSURE),
        FLOW(Quantity.FLOW),
        LOSS_COEFFICIENT(Quantity.NONE),
        PERCENT_OPEN(Quantity.NONE),
        /** The valve follows its curve alone. */
        NONE(Quantity.NONE);

        private final Quantity quantity;

        Setting(Quantity quantity) {
            this.quantity = quantity;
        }

        public Quantity quantity() {
            return quantity;
        }
    }

    public static ValveTraits of(ValveType type) {
        return switch (type) {
            case PRV -> new ValveTraits(Setting.OUTLET_PRESSURE, null);
            case PSV -> new ValveTraits(Setting.INLET_PRESSURE, null);
            case PBV -> new ValveTraits(Setting.PRESSURE_DROP, null);
            case FCV -> new ValveTraits(Setting.FLOW, null);
            case TCV -> new ValveTraits(Setting.LOSS_COEFFICIENT, null);
            case GPV -> new ValveTraits(Setting.NONE, CurveType.HEAD_LOSS);
            case PCV -> new ValveTraits(Setting.PERCENT_OPEN, CurveType.VALVE);
        };
    }

    public static ValveTraits of(Valve valve) {
        return of(valve.getType());
    }

    public boolean hasSetting() {
        return setting != Setting.NONE;
    }

    /** Whether its setting is how far it is open, from 0 to 100. */
    public boolean isPositional() {
        return setting == Setting.PERCENT_OPEN;
    }

    /** Whether its curve gives its head loss, so that it cannot work without one. */
    public boolean needsCurve() {
        return curve == CurveType.HEAD_LOSS;
    }

    public boolean hasOptionalCurve() {
        return curve != null && !needsCurve();
    }

    /** Whether it keeps one of its nodes at the pressure of its setting. */
    public boolean holdsPressure() {
        return setting == Setting.OUTLET_PRESSURE || setting == Setting.INLET_PRESSURE;
    }

    public boolean holdsFlow() {
        return setting == Setting.FLOW;
    }

    /** Whether it holds a pressure or a flow. Such a valve must lie between two junctions. */
    public boolean regulates() {
        return holdsPressure() || holdsFlow();
    }
}
