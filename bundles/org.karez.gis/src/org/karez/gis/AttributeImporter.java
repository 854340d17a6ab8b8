package org.karez.gis;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.Curve;
import org.karez.model.Demand;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Gives elements the values of their features' attributes. */
final class AttributeImporter {
    private static final Set<GisField> NEEDED = EnumSet.of(
            GisField.ELEVATION,
            GisField.HEAD,
            GisField.MAX_LEVEL,
            GisField.LENGTH,
            GisField.DIAMETER,
            GisField.ROUGHNESS);
    private static final int MOST_ERRORS = 100;

    private final Input input;
    private final ColumnMapping columns;
    private final Network network;
    private final NumberStyle numbers;
    private final HeadingUnits units;
    private final Map<String, Pattern> patterns;
    private final Map<String, Curve> curves;
    private final Set<String> missingSeries = new LinkedHashSet<>();
    private final Map<GisField, Integer> assumed = new EnumMap<>(GisField.class);
    private final Set<Junction> withoutElevation = new HashSet<>();
    private final GroundLengths ground;
    private int errors;

    AttributeImporter(Input input, ColumnMapping columns, NumberStyle numbers) {
        this.input = input;
        this.columns = columns;
        network = input.network();
        this.numbers = numbers;
        units = new HeadingUnits(input);
        ground = new GroundLengths(network);
        patterns = Networks.byId(network.getPatterns());
        curves = Networks.byId(network.getCurves());
    }

    /** A new model takes the units that the data or the user names. One that is added to keeps its own. */
    void readUnits(List<Feature> features) {
        HydraulicOptions options = network.getHydraulics();
        Optional<FlowUnits> stated = first(features, GisField.FLOW_UNITS).map(FlowUnits::getByName);
        features.stream()
                .filter(feature -> columns.get(feature, GisField.FLOW_UNITS) != null
                        && !columns.get(feature, GisField.FLOW_UNITS)
                                .equalsIgnoreCase(stated.map(FlowUnits::getName).orElse("")))
                .findFirst()
                .ifPresent(odd -> {
                    throw input.failure(GisFault.MIXED_UNITS
                            .error(
                                    Names.shortened(columns.get(odd, GisField.FLOW_UNITS)),
                                    stated.map(FlowUnits::getName).orElse("LPS"))
                            .at(odd.place()));
                });
        if (input.isAdded()) {
            if (stated.isPresent() && stated.get() != options.getFlowUnits()) {
                throw input.failure(GisFault.OTHER_UNITS.error(stated.get(), options.getFlowUnits()));
            }
            return;
        }
        Optional<FlowUnits> named = stated.or(() -> input.parameters()
                .choice(
                        "flow-units",
                        FlowUnits.VALUES.stream().map(FlowUnits::getName).toList())
                .map(FlowUnits::getByName));
        options.setFlowUnits(
                named.orElse(network.getMap().getUnits() == MapUnits.FEET ? FlowUnits.GPM : FlowUnits.LPS));
        first(features, GisField.FORMULA).map(HeadLossFormula::getByName).ifPresent(options::setHeadLossFormula);
        if (named.isEmpty()) {
            Units own = Units.of(network);
            input.report(GisFault.UNITS_ASSUMED.warning(
                    own.symbol(Quantity.FLOW), own.symbol(Quantity.LENGTH), own.symbol(Quantity.DIAMETER)));
        }
    }

    private Optional<String> first(List<Feature> features, GisField field) {
        return features.stream()
                .map(feature -> columns.get(feature, field))
                .filter(Objects::nonNull)
                .findFirst()
                .map(text -> text.toUpperCase(Locale.ROOT));
    }

    boolean suitsNodesOnly(Feature feature) {
        return Stream.of(
                        GisField.ELEVATION,
                        GisField.DEMAND,
                        GisField.HEAD,
                        GisField.EMITTER,
                        GisField.INIT_QUAL,
                        GisField.INIT_LEVEL)
                .anyMatch(field -> columns.get(feature, field) != null);
    }

    boolean suitsLinksOnly(Feature feature) {
        return Stream.of(GisField.LENGTH, GisField.DIAMETER, GisField.ROUGHNESS, GisField.STATUS)
                .anyMatch(field -> columns.get(feature, field) != null);
    }

    /** The height is that of a node's point, which counts if no column gives its elevation. */
    void read(Feature feature, Element element, OptionalDouble height) {
        for (GisField field : GisField.values()) {
            String text = columns.get(feature, field);
            EStructuralFeature property = field.propertyOf(element.eClass());
            if (text != null && property != null) {
                set(element, property, field, feature);
            } else if (text != null) {
                readOther(element, field, text, feature);
            } else if (property != null
                    && NEEDED.contains(field)
                    && height.isPresent()
                    && (field == GisField.ELEVATION || field == GisField.HEAD)
                    && columns.get(feature, GisField.ELEVATION) == null) {
                element.eSet(property, height.getAsDouble());
            } else if (property != null
                    && NEEDED.contains(field)
                    && element.eContainer() == null
                    && !derive(element, field, feature)) {
                if (element instanceof Junction junction) {
                    assumeElevation(junction);
                } else {
                    assume(field);
                }
            }
        }
    }

    /** Derives a missing pipe length from its drawn path. A reservoir's head may be given as an elevation instead. */
    private boolean derive(Element element, GisField field, Feature feature) {
        double length = field == GisField.LENGTH ? ground.of(Links.path((Link) element)) : 0;
        if (length > 0) {
            ((Pipe) element).setLength(Numbers.rounded(length, 7));
        }
        return length > 0 || (field == GisField.HEAD && columns.get(feature, GisField.ELEVATION) != null);
    }

    private void readOther(Element element, GisField field, String text, Feature feature) {
        if (element instanceof Junction junction && (field == GisField.DEMAND || field == GisField.PATTERN)) {
            if (junction.getDemands().isEmpty()) {
                junction.getDemands().add(eINSTANCE.createDemand());
            }
            readDemand(junction, field, feature);
        } else if (element instanceof Reservoir && field == GisField.ELEVATION) {
            set(element, Literals.RESERVOIR__HEAD, field, feature);
        } else if (element instanceof Pump pump && field == GisField.STATUS) {
            pump.setClosed(AssetStatus.of(text).equals(Optional.of(AssetStatus.CLOSED)));
        } else if (element instanceof Valve valve
                && field == GisField.TYPE
                && FeatureKinds.controlTypeOf(text).isPresent()) {
            set(valve, Literals.VALVE__TYPE, field, feature);
        }
    }

    /** The attribute is the sum of a junction's demands, and its pattern that of the first. */
    private void readDemand(Junction junction, GisField field, Feature feature) {
        if (field == GisField.PATTERN) {
            set(junction.getDemands().getFirst(), Literals.DEMAND__PATTERN, field, feature);
            return;
        }
        Demand sum = eINSTANCE.createDemand();
        sum.setBaseFlow(Demands.total(junction));
        set(sum, Literals.DEMAND__BASE_FLOW, field, feature);
        Demands.setTotal(junction, sum.getBaseFlow());
    }

    private void set(EObject target, EStructuralFeature property, GisField field, Feature feature) {
        String text = columns.get(feature, field);
        if (property instanceof EReference) {
            Element series = property.getEType().equals(Literals.CURVE) ? curves.get(text) : patterns.get(text);
            if (series == null) {
                missingSeries.add(text);
            } else {
                target.eSet(property, series);
            }
        } else if (property.getEType() instanceof EEnum choices) {
            EEnumLiteral choice = Optional.ofNullable(choices.getEEnumLiteral(text.toUpperCase(Locale.ROOT)))
                    .orElseGet(() -> choices.getEEnumLiteral(literalFor(text, field, target)));
            if (choice == null) {
                refuse(
                        GisFault.NOT_A_CHOICE.error(
                                Names.of(target),
                                Names.of(property),
                                Names.shortened(text),
                                choices.getELiterals().stream()
                                        .map(EEnumLiteral::getName)
                                        .collect(Collectors.joining(", "))),
                        feature);
            } else {
                target.eSet(property, choice.getInstance());
            }
        } else if (property.getEType().getInstanceClass() == String.class) {
            target.eSet(property, text);
        } else {
            double value = numbers.read(text, feature.place().line());
            if (Double.isNaN(value)) {
                refuse(
                        GisFault.NOT_A_NUMBER.error(Names.of(target), Names.of(property), Names.shortened(text)),
                        feature);
            } else {
                target.eSet(
                        property,
                        units.convert(value, columns.columnOf(feature, field), (EAttribute) property, target));
            }
        }
    }

    /**
     * The metamodel's name for a status or a type of valve in the words of an asset register. A control valve that is
     * in service is active.
     */
    private static String literalFor(String text, GisField field, EObject target) {
        if (field != GisField.STATUS) {
            return FeatureKinds.controlTypeOf(text).map(ValveType::getName).orElse("");
        }
        return text.equalsIgnoreCase("CV")
                ? "CHECK_VALVE"
                : AssetStatus.of(text)
                        .map(status -> status == AssetStatus.OPEN && target instanceof Valve ? "ACTIVE" : status.name())
                        .orElse("");
    }

    private void refuse(Problem problem, Feature feature) {
        if (errors++ < MOST_ERRORS) {
            input.report(problem.at(feature.place()));
        }
    }

    void assumeElevation(Junction junction) {
        withoutElevation.add(junction);
    }

    /** Gives a junction the height of a line's end, unless it has an elevation. */
    void raise(Junction junction, double height) {
        if (withoutElevation.remove(junction)) {
            junction.setElevation(height);
        }
    }

    private void assume(GisField field) {
        assumed.merge(field, 1, Integer::sum);
    }

    void finish() {

        withoutElevation.stream()
                .filter(junction -> junction.eContainer() != null)
                .forEach(junction -> assume(GisField.ELEVATION));
        assumed.forEach((field, count) -> input.report(GisFault.VALUES_ASSUMED.warning(field.column(), count)));
        if (!missingSeries.isEmpty()) {
            input.report(GisFault.NO_SUCH_SERIES.warning(Names.listed(List.copyOf(missingSeries))));
        }
    }
}
