package org.karez.builder.update;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.gis.Crs;
import org.karez.model.Demand;
import org.karez.model.Demands;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;

/** One value of an element that an update compares and copies as a whole: a property, or a user attribute. */
record MergedValue(EStructuralFeature feature, String attribute) {
    /** Values that went through a change of units or of coordinate system differ by less than these. */
    private static final double SAME_NUMBER = 1e-8;

    private static final double SAME_PLACE = 0.005;

    /** These belong to the modeller, or follow from the customers. */
    private static final Set<EStructuralFeature> LEFT_ALONE = Set.of(
            Literals.ELEMENT__ID,
            Literals.ELEMENT__PROVENANCE,
            Literals.ELEMENT__ATTRIBUTES,
            Literals.ELEMENT__COMPONENTS,
            Literals.LINK__CUSTOMERS);

    /** What only a whole pipe has, and no part of one that the modeller has split. */
    static final Set<EStructuralFeature> ROUTE = Set.of(
            Literals.LINK__FROM,
            Literals.LINK__TO,
            Literals.LINK__VERTICES,
            Literals.PIPE__LENGTH,
            Literals.PIPE__ISOLATION_VALVES,
            Literals.PIPE__MINOR_LOSS);

    /** The values that any of some elements of one kind has. */
    static List<MergedValue> of(Element... elements) {
        return Stream.concat(
                        elements[0].eClass().getEAllStructuralFeatures().stream()
                                .filter(feature -> !LEFT_ALONE.contains(feature)
                                        && Stream.of(elements).anyMatch(each -> each.eIsSet(feature)))
                                .map(feature -> new MergedValue(feature, null)),
                        Stream.of(elements)
                                .flatMap(each -> each.getAttributes().asMap().keySet().stream())
                                .distinct()
                                .map(name -> new MergedValue(Literals.ELEMENT__ATTRIBUTES, name)))
                .toList();
    }

    String label() {
        return attribute == null ? Names.of(feature) : attribute;
    }

    boolean isSame(Element one, Element other) {
        return same(read(one), read(other));
    }

    /** The junction demands that the data or the modeller gave, and not those of customers. */
    private static List<Demand> ownDemands(Element junction) {
        List<Demand> ofCustomers = CustomerDemands.of((Junction) junction);
        return Demands.inUse((Junction) junction).stream()
                .filter(demand -> !ofCustomers.contains(demand))
                .toList();
    }

    private Object read(Element element) {
        return attribute != null
                ? element.getAttributes().get(attribute).orElse("")
                : feature.equals(Literals.JUNCTION__DEMANDS) ? ownDemands(element) : element.eGet(feature);
    }

    private boolean same(Object one, Object other) {
        return switch (one) {
            case Double number
            when other instanceof Double second -> Math.abs(number - second) <= SAME_NUMBER * Math.abs(number);
            case Point point
            when other instanceof Point second ->
                feature.equals(Literals.CURVE__POINTS)
                        ? same(point.x(), second.x()) && same(point.y(), second.y())
                        : (Crs.isDegrees(point) && point.distanceTo(second) < SAME_PLACE
                                        ? point.metresTo(second)
                                        : point.distanceTo(second))
                                <= SAME_PLACE;
            case Element element
            when other instanceof Element second -> ThreeWayMerge.keyOf(element).equals(ThreeWayMerge.keyOf(second));
            case EObject part
            when other instanceof EObject second ->
                part.eClass().getEAllStructuralFeatures().stream()
                        .allMatch(each -> same(part.eGet(each), second.eGet(each)));
            case List<?> list
            when other instanceof List<?> second ->
                list.size() == second.size()
                        && IntStream.range(0, list.size()).allMatch(i -> same(list.get(i), second.get(i)));
            case null, default -> Objects.equals(one, other);
        };
    }

    /** @param inModel gives the model's element for one that the value refers to */
    void copy(Element from, Element to, UnaryOperator<Element> inModel) {
        if (attribute != null) {
            to.setAttributes(to.getAttributes().with(attribute, (String) read(from)));
        } else if (feature.equals(Literals.JUNCTION__DEMANDS)) {
            List<Demand> demands = ((Junction) to).getDemands();
            demands.removeAll(ownDemands(to));
            for (Demand demand : ownDemands(from)) {
                Demand copy = EcoreUtil.copy(demand);
                copy.setPattern(demand.getPattern() == null ? null : (Pattern) inModel.apply(demand.getPattern()));
                demands.add(copy);
            }
        } else if (!from.eIsSet(feature)) {
            to.eUnset(feature);
        } else if (from.eGet(feature) instanceof List<?> list) {
            Networks.refill(
                    Networks.listOf(to, feature),
                    list.stream()
                            .<Object>map(item -> item instanceof EObject part ? EcoreUtil.copy(part) : item)
                            .toList());
        } else {
            to.eSet(
                    feature,
                    from.eGet(feature) instanceof Element element ? inModel.apply(element) : from.eGet(feature));
        }
    }

    String textOf(Element element) {
        return text(read(element));
    }

    private static String text(Object value) {
        return switch (value) {
            case null -> "";
            case Double number -> Numbers.plain(Numbers.rounded(number, 6));
            case Point point ->
                Numbers.plain(Numbers.rounded(point.x(), 9)) + " " + Numbers.plain(Numbers.rounded(point.y(), 9));
            case Element element -> element.getId();
            case Demand demand -> text(demand.getBaseFlow());
            case IsolationValve valve ->
                valve.getId() + " (" + IsolationValves.stateOf(valve).label() + ")";
            case Enumerator choice -> Names.of(choice);
            case List<?> list ->
                Names.listed(list.stream().map(MergedValue::text).toList());
            default -> value.toString();
        };
    }
}
