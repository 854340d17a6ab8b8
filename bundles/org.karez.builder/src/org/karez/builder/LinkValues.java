package org.karez.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.Choices;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerValues;
import org.karez.builder.recipe.Measures;
import org.karez.builder.recipe.RoughnessTable;
import org.karez.gis.Feature;
import org.karez.gis.GroundLengths;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.HeadLossFormula;
import org.karez.model.KarezFactory;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Gives pipes, pumps and control valves the values of their features. */
final class LinkValues {
    private final BuildState state;
    private final GroundLengths ground;
    private final Map<String, List<RoughnessTable.Row>> rowsByMaterial = new HashMap<>();
    private final RoughnessTable table;
    private final List<Pipe> withoutDiameter = new ArrayList<>();
    private final Map<Double, Integer> diameterCounts = new TreeMap<>();

    LinkValues(BuildState state) {
        this.state = state;
        ground = new GroundLengths(state.network);
        table = state.recipe.roughnessTable();
    }

    /** A pipe must have its nodes and its vertices. */
    void read(Link link, LayerValues values, Feature feature) {
        String status = values.text(feature, LayerProperty.STATUS).orElse(Choices.OPEN);
        double minorLoss = Math.max(values.number(feature, LayerProperty.MINOR_LOSS), 0);
        switch (link) {
            case Pipe pipe -> {
                pipe.setStatus(
                        status.equals(Choices.CLOSED)
                                ? PipeStatus.CLOSED
                                : status.equals(Choices.CHECK_VALVE) ? PipeStatus.CHECK_VALVE : PipeStatus.OPEN);
                pipe.setMinorLoss(Double.isNaN(minorLoss) ? 0 : minorLoss);
                readLength(pipe, values, feature);
                readDiameter(pipe, values, feature);
                readRoughness(pipe, values, feature);
            }
            case Pump pump -> {
                pump.setClosed(status.equals(Choices.CLOSED));
                values.text(feature, LayerProperty.DESCRIPTION)
                        .ifPresent(text -> pump.setDescription(Names.printable(text)));
                readDuty(pump, values, feature);
            }
            default -> {
                Valve valve = (Valve) link;
                valve.setMinorLoss(Double.isNaN(minorLoss) ? 0 : minorLoss);
                readSetting(valve, values, feature);
                valve.setStatus(status.equals(Choices.CLOSED) ? LinkState.CLOSED : valve.getStatus());
            }
        }
    }

    private void readLength(Pipe pipe, LayerValues values, Feature feature) {
        double drawn = Numbers.rounded(ground.of(Links.path(pipe)), 7);
        double stated = feature.isPart() ? Double.NaN : values.number(feature, LayerProperty.LENGTH);
        if (Double.isNaN(stated) && drawn == 0 && feature.points().isEmpty()) {
            throw new ProblemException(BuildFault.NO_LENGTH.error(pipe.getId()).at(feature.place()));
        }
        if (drawn > 0 && (stated < drawn / 2 || stated > 2 * drawn)) {
            state.log.note(BuildStep.LENGTHS_DIFFER, pipe.getId());
        }
        pipe.setLength(
                !Double.isNaN(stated) ? stated : drawn > 0 ? drawn : Numbers.rounded(ground.of(feature.points()), 7));
    }

    private void readDiameter(Pipe pipe, LayerValues values, Feature feature) {
        double diameter = values.number(feature, LayerProperty.DIAMETER);
        String text = values.raw(feature.attributes(), LayerProperty.DIAMETER);
        if (Double.isNaN(diameter)) {
            withoutDiameter.add(pipe);
            return;
        }
        pipe.setDiameter(diameter);
        diameterCounts.merge(diameter, 1, Integer::sum);
        if (Measures.isNominal(text)
                && !values.source().mapping(LayerProperty.DIAMETER).values().containsKey(text)) {
            state.log.note(BuildStep.NOMINAL_DIAMETERS, text);
        }
    }

    /** A pipe's own roughness comes first, then the table's, then the user's default. */
    private void readRoughness(Pipe pipe, LayerValues values, Feature feature) {
        Optional<String> own = values.own(feature, LayerProperty.ROUGHNESS);
        String material = own.isPresent()
                ? ""
                : values.text(feature, LayerProperty.MATERIAL).orElse("");
        List<RoughnessTable.Row> rows =
                material.isEmpty() ? List.of() : rowsByMaterial.computeIfAbsent(material, table::rowsOf);
        if (rows.isEmpty()) {
            double roughness = values.inModelUnits(
                    own.or(() -> values.fallback(LayerProperty.ROUGHNESS)), LayerProperty.ROUGHNESS);
            if (Double.isNaN(roughness)) {
                state.log.note(
                        BuildStep.ROUGHNESS_ASSUMED,
                        (material.isEmpty() ? "?" : material) + " \u2192 " + Numbers.plain(pipe.getRoughness()));
            } else {
                pipe.setRoughness(roughness);
            }
            return;
        }
        double age = state.recipe.year - values.number(feature, LayerProperty.YEAR);
        double roughness = RoughnessTable.at(rows, age).roughness();
        boolean inMillifeet = state.recipe.formula == HeadLossFormula.DARCY_WEISBACH && !state.units.isMetric();
        pipe.setRoughness(inMillifeet ? Numbers.rounded(roughness / Units.METRES_PER_FOOT, 6) : roughness);
        state.log.note(
                Double.isNaN(age) && rows.size() > 1 ? BuildStep.AGE_UNKNOWN : BuildStep.ROUGHNESS_FROM_TABLE,
                material + " \u2192 " + Numbers.plain(roughness));
    }

    /** A pump with no duty is left without one, so that the model does not run on an invented pump. */
    private void readDuty(Pump pump, LayerValues values, Feature feature) {
        double flow = values.number(feature, LayerProperty.FLOW);
        double head = values.number(feature, LayerProperty.HEAD);
        double power = values.number(feature, LayerProperty.POWER);
        if (flow > 0 && head > 0) {
            Curve curve = KarezFactory.eINSTANCE.createCurve();
            curve.setId(state.ids.claim(Literals.CURVE, pump.getId()));
            curve.setType(CurveType.PUMP);
            curve.getPoints().add(new Point(flow, head));
            BuildIds.setFeature(curve, BuildIds.featureOf(pump).orElse(pump.getId()));
            state.network.getCurves().add(curve);
            pump.setHeadCurve(curve);
        } else if (power > 0) {
            pump.setPower(power);
        } else {
            state.log.note(BuildStep.PUMPS_WITHOUT_DUTY, pump.getId());
        }
    }

    private void readSetting(Valve valve, LayerValues values, Feature feature) {
        double setting = values.number(feature, LayerProperty.SETTING);
        if (Double.isNaN(setting)) {
            valve.setStatus(LinkState.OPEN);
            Assumption.SETTING.mark(valve, state.network, "");
            state.log.note(BuildStep.SETTINGS_MISSING, valve.getId());
        } else {
            Quantity quantity = Units.ofSetting(valve);
            valve.setSetting(
                    quantity == Quantity.NONE
                            ? setting
                            : Numbers.rounded(
                                    setting * values.factorTo(LayerProperty.SETTING, state.units.symbol(quantity)),
                                    10));
        }
    }

    /** Gives the pipes with no diameter the commonest one. */
    void finish() {
        Optional<Double> commonest = diameterCounts.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        for (Pipe pipe : withoutDiameter) {
            commonest.ifPresent(pipe::setDiameter);
            Assumption.DIAMETER.mark(pipe, state.network, "");
            state.log.note(BuildStep.DIAMETERS_ASSUMED, pipe.getId());
        }
    }

    /** The type of a valve's feature; an isolation valve unless the data says otherwise. */
    static String typeOf(LayerValues values, Feature feature) {
        return values.text(feature, LayerProperty.TYPE).orElse(Choices.ISOLATION);
    }

    /** Empty for a valve that controls nothing. */
    static Optional<ValveType> controlTypeOf(String type) {
        return Optional.ofNullable(ValveType.getByName(type.toUpperCase(Locale.ROOT)));
    }
}
