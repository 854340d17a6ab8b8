package org.karez.model.units;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Condition;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.DemandModel;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Observations;
import org.karez.model.Pipe;
import org.karez.model.PressureUnits;
import org.karez.model.QualityOptions;
import org.karez.model.ReportField;
import org.karez.model.customer.Customers;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.property.Property;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;

/** Converts a whole model to other units, so that it gives the same results. The map keeps its coordinates. */
public final class UnitConversion {
    /**
     * The significant digits kept: enough to change no result, and few enough to turn 304.79999999999995 into 304.8.
     */
    private static final int DIGITS = 12;

    private final Network network;
    private final Units before;
    private final Units after;

    private UnitConversion(Network network, FlowUnits flow, PressureUnits pressure) {
        this.network = network;
        before = Units.of(network);
        after = new Units(flow, pressure, before.specificGravity(), before.formula());
    }

    /** Between US and metric units the unit of pressure changes too, to the usual one. */
    public static void apply(Network network, FlowUnits flow) {
        Units before = Units.of(network);
        Units usual = new Units(flow, Units.usualPressure(flow), before.specificGravity(), before.formula());
        boolean keepsPressure = usual.isMetric() == before.isMetric() || rangeWouldBeTooSmall(network, usual);
        apply(network, flow, keepsPressure ? before.pressure() : usual.pressure());
    }

    public static void apply(Network network, FlowUnits flow, PressureUnits pressure) {
        Scenarios.changeAll(network, each -> {
            UnitConversion conversion = new UnitConversion(each, flow, pressure);
            if (!conversion.before.equals(conversion.after)) {
                conversion.convert();
            }
        });
    }

    /** EPANET refuses a range of pressure-driven demand under 0.1 of whatever the unit is. */
    private static boolean rangeWouldBeTooSmall(Network network, Units target) {
        Units before = Units.of(network);
        HydraulicOptions options = network.getHydraulics();
        double range = options.isSetRequiredPressure()
                ? options.getRequiredPressure() - options.getMinimumPressure()
                : Units.LEAST_PRESSURE_RANGE;
        return options.getDemandModel() == DemandModel.PRESSURE_DRIVEN
                && range * target.scale(Quantity.PRESSURE) / before.scale(Quantity.PRESSURE)
                        < Units.LEAST_PRESSURE_RANGE;
    }

    private void convert() {
        Components.convert(network, before, after);
        HydraulicOptions options = network.getHydraulics();
        if (before.isMetric() != after.isMetric() || before.pressure() != after.pressure()) {
            spellOutWhatDependsOnUnits();
        }
        network.eAllContents().forEachRemaining(this::convert);
        double flow = ratio(Quantity.FLOW);
        double length = ratio(Quantity.LENGTH);
        Customers.replaceEach(
                network,
                each -> each.withConsumption(times(each.consumption(), flow))
                        .withElevation(Double.isNaN(each.elevation()) ? Double.NaN : times(each.elevation(), length)));
        new CurveUses(network).forEach((curve, type) -> convert(curve, type));
        for (Observations observed : network.getObservations()) {
            observed.getSeries()
                    .forEach(series -> scale(series.getPoints(), 1, ratio(Units.of(observed.getVariable()))));
        }
        options.setFlowUnits(after.flow());
        if (after.pressure() == Units.usualPressure(after.flow()) && after.pressure() != before.pressure()) {
            options.unsetPressureUnits();
        } else if (after.pressure() != Units.usualPressure(after.flow())) {
            options.setPressureUnits(after.pressure());
        }
        // The range must be one that EPANET accepts, even where it has no effect.
        if (options.isSetRequiredPressure()
                && options.getRequiredPressure() - options.getMinimumPressure() < Units.LEAST_PRESSURE_RANGE) {
            options.unsetRequiredPressure();
        }
    }

    private void spellOutWhatDependsOnUnits() {
        HydraulicOptions options = network.getHydraulics();
        QualityOptions quality = network.getQuality();
        options.setViscosity(Numbers.rounded(Fluid.relativeViscosity(network), DIGITS));
        quality.setDiffusivity(Numbers.rounded(Fluid.relativeDiffusivity(network), DIGITS));
        if (options.getDemandModel() == DemandModel.PRESSURE_DRIVEN && !options.isSetRequiredPressure()) {
            options.setRequiredPressure(options.getMinimumPressure() + Units.LEAST_PRESSURE_RANGE);
        }
        if (before.formula() == HeadLossFormula.DARCY_WEISBACH && quality.getRoughnessCorrelation() != 0) {
            Networks.only(Pipe.class, network.getLinks())
                    .forEach(pipe -> pipe.setWallCoefficient(Links.wallCoefficient(pipe, network)));
        }
    }

    private void convert(EObject object) {
        for (Property property : Property.allOf(object.eClass())) {
            EAttribute attribute = property.attribute();
            double ratio = ratio(property.quantity(), object);
            if (ratio != 1 && (object.eIsSet(attribute) || !attribute.isUnsettable())) {
                object.eSet(attribute, times(property.valueIn(object), ratio));
            }
        }
    }

    private double ratio(Quantity quantity, EObject owner) {
        double length = ratio(Quantity.LENGTH);
        return switch (quantity) {
            case NONE, QUALITY, SOURCE_STRENGTH, BULK_RATE, VISCOSITY, DIFFUSIVITY -> 1;
            case LENGTH, DIAMETER, VOLUME, FLOW, VELOCITY, PRESSURE, POWER, ROUGHNESS -> ratio(quantity);
            case EMITTER_COEFFICIENT ->
                ratio(Quantity.FLOW)
                        / Math.pow(
                                after.emitterPressureScale() / before.emitterPressureScale(),
                                network.getHydraulics().getEmitterExponent());
            case LEAK_AREA, LEAK_EXPANSION -> 1 / length;
            case WALL_RATE -> network.getQuality().getWallOrder() == 1 ? length : 1 / (length * length);
            case SETTING ->
                ratio(Units.ofSetting(owner instanceof LinkAction action ? action.getLink() : (Link) owner));
            case THRESHOLD ->
                ratio(
                        switch (owner) {
                            case LevelControl control -> Units.of(control);
                            case Condition condition -> Units.of(condition);
                            default -> Units.of(((ReportField) owner).getVariable());
                        });
        };
    }

    private double ratio(Quantity quantity) {
        return after.scale(quantity) / before.scale(quantity);
    }

    private void convert(Curve curve, CurveType type) {
        scale(curve.getPoints(), ratio(CurveUses.x(type)), ratio(CurveUses.y(type)));
    }

    private static void scale(List<Point> points, double x, double y) {
        for (int i = 0; i < points.size(); i++) {
            points.set(
                    i,
                    new Point(times(points.get(i).x(), x), times(points.get(i).y(), y)));
        }
    }

    private static double times(double value, double ratio) {
        return ratio == 1 ? value : Numbers.rounded(value * ratio, DIGITS);
    }
}
