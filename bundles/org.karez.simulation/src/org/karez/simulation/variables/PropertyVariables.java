package org.karez.simulation.variables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Demand;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.units.UnitLabels;

/** A variable for each property of nodes and links in the metamodel, so that a new property needs no more code. */
final class PropertyVariables {
    /** For properties whose names a result, or a property of another kind of element, has already. */
    private static final Map<EStructuralFeature, String> OTHER_IDS = Map.ofEntries(
            Map.entry(Literals.TANK__DIAMETER, "tank-diameter"),
            Map.entry(Literals.TANK__BULK_COEFFICIENT, "tank-bulk-coefficient"),
            Map.entry(Literals.RESERVOIR__HEAD, "total-head"),
            Map.entry(Literals.JUNCTION__HYDRANT, "has-hydrant"),
            Map.entry(Literals.LINK__FROM, "start-node"),
            Map.entry(Literals.LINK__TO, "end-node"),
            Map.entry(Literals.PIPE__STATUS, "initial-status"),
            Map.entry(Literals.PUMP__POWER, "rated-power"),
            Map.entry(Literals.PUMP__SPEED, "initial-speed"),
            Map.entry(Literals.PUMP__CLOSED, "initially-closed"),
            Map.entry(Literals.VALVE__TYPE, "valve-type"),
            Map.entry(Literals.VALVE__SETTING, "initial-setting"),
            Map.entry(Literals.VALVE__STATUS, "fixed-status"),
            Map.entry(Literals.VALVE__CURVE, "valve-curve"));

    private static final Set<String> NOT_ON_MAPS = Set.of("id", "description", "start-node", "end-node");

    private PropertyVariables() {}

    /** Apart from those of some IDs, which are declared elsewhere. */
    static List<ElementVariable> besides(Set<String> declared) {
        Map<String, Map<EClass, EStructuralFeature>> byId = new LinkedHashMap<>();
        for (EClass kind : ElementKinds.ALL) {
            for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
                if (typeOf(feature) != null) {
                    byId.computeIfAbsent(idOf(feature), absent -> new LinkedHashMap<>())
                            .put(kind, feature);
                }
            }
        }
        byId.keySet().removeAll(declared);
        List<ElementVariable> all =
                new ArrayList<>(List.of(kind(), demandPattern(), coordinate("x", Point::x), coordinate("y", Point::y)));
        byId.forEach((id, features) -> all.add(of(id, features)));
        return all;
    }

    private static String idOf(EStructuralFeature feature) {
        return OTHER_IDS.getOrDefault(
                feature, feature.getName().replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT));
    }

    private static String idOf(Enumerator choice) {
        return choice.getName().replace('_', '-').toLowerCase(Locale.ROOT);
    }

    /** Null for a list, a part, or another value that is not plain. */
    private static ElementVariable.Type typeOf(EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.isMany()) {
            return null;
        }
        if (type == String.class || (feature instanceof EReference reference && !reference.isContainment())) {
            return ElementVariable.Type.TEXT;
        }
        return feature.getEType() instanceof EEnum
                ? ElementVariable.Type.CHOICE
                : type == double.class
                        ? ElementVariable.Type.NUMBER
                        : type == boolean.class ? ElementVariable.Type.YES_NO : null;
    }

    private static ElementVariable of(String id, Map<EClass, EStructuralFeature> features) {
        EStructuralFeature any = features.values().iterator().next();
        Definition definition = new Definition(id, ElementVariable.Origin.PROPERTY, List.copyOf(features.keySet()))
                .typed(typeOf(any))
                .labelled(() -> Definition.TEXTS.find(id).orElseGet(() -> capitalised(Names.of(any))));
        if (any.getEType() instanceof EEnum choices) {
            definition.choosing(() -> choices.getELiterals().stream()
                    .map(EEnumLiteral::getInstance)
                    .map(choice -> new ElementVariable.Choice(idOf(choice), Names.of(choice)))
                    .toList());
        } else if (definition.type == ElementVariable.Type.NUMBER) {
            definition.in(org.karez.model.property.Property.of((EAttribute) any).quantity());
        }
        if (NOT_ON_MAPS.contains(id)) {
            definition.notOnMaps();
        }
        return definition.fromModel((network, element) -> valueOf(element, features.get(element.eClass())));
    }

    private static String capitalised(String name) {
        return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
    }

    private static Object valueOf(Element element, EStructuralFeature feature) {
        Object value = feature.isUnsettable() && !element.eIsSet(feature) ? null : element.eGet(feature);
        return value instanceof Element other
                ? other.getId()
                : value instanceof Enumerator choice ? idOf(choice) : value;
    }

    private static ElementVariable kind() {
        return new Definition("type", ElementVariable.Origin.PROPERTY, ElementKinds.ALL)
                .choosing(() -> ElementKinds.ALL.stream()
                        .map(kind -> new ElementVariable.Choice(ElementKinds.id(kind), Names.of(kind)))
                        .toList())
                .fromModel((network, element) -> ElementKinds.id(element.eClass()));
    }

    /** Those of all its categories that draw water. */
    private static ElementVariable demandPattern() {
        return Definition.property("demand-pattern", Literals.JUNCTION)
                .typed(ElementVariable.Type.TEXT)
                .fromModel((network, junction) -> Demands.inUse((Junction) junction).stream()
                        .map(Demand::getPattern)
                        .filter(Objects::nonNull)
                        .map(Element::getId)
                        .distinct()
                        .reduce((some, more) -> some + ", " + more)
                        .orElse(null));
    }

    private static ElementVariable coordinate(String id, Function<Point, Double> part) {
        return new Definition(id, ElementVariable.Origin.PROPERTY, ElementKinds.NODES)
                .notOnMaps()
                .in((network, node) -> UnitLabels.of(network.getMap().getUnits()))
                .fromModel((network, node) -> Optional.ofNullable(((Node) node).getPosition())
                        .map(part)
                        .orElse(null));
    }
}
