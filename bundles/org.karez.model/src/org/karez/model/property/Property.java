package org.karez.model.property;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.KarezPackage;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;

/** A numeric property of the model, as the metamodel describes it. */
public record Property(EAttribute attribute, Quantity quantity, Range range) {
    private static final Map<EAttribute, Property> BY_ATTRIBUTE = new HashMap<>();
    private static final Map<EClass, List<Property>> BY_CLASS = new HashMap<>();

    static {
        for (EClassifier classifier : KarezPackage.eINSTANCE.getEClassifiers()) {
            if (classifier instanceof EClass kind) {
                List<Property> properties = kind.getEAllAttributes().stream()
                        .filter(Property::isNumber)
                        .map(attribute -> BY_ATTRIBUTE.computeIfAbsent(attribute, Property::describe))
                        .toList();
                BY_CLASS.put(kind, properties);
            }
        }
    }

    public static Property of(EAttribute attribute) {
        return Objects.requireNonNull(BY_ATTRIBUTE.get(attribute), attribute.getName());
    }

    /** The numeric properties of a kind of object. */
    public static List<Property> allOf(EClass kind) {
        return BY_CLASS.get(kind);
    }

    public double valueIn(EObject object) {
        return ((Number) object.eGet(attribute)).doubleValue();
    }

    /** The problem of a value that the range does not admit. */
    public Problem refuse(EObject object, Object value) {
        return RangeFault.valueOf(range.name())
                .error(Names.of(object), Names.of(attribute), value)
                .about(object, attribute);
    }

    private static boolean isNumber(EAttribute attribute) {
        Class<?> type = attribute.getEAttributeType().getInstanceClass();
        return !attribute.isMany() && (type == double.class || type == int.class || type == long.class);
    }

    private static Property describe(EAttribute attribute) {
        EAnnotation annotation = attribute.getEAnnotation("urn:karez:property");
        String quantity = annotation == null ? null : annotation.getDetails().get("quantity");
        String range = annotation == null ? null : annotation.getDetails().get("range");
        return new Property(
                attribute,
                quantity == null ? Quantity.NONE : Quantity.valueOf(quantity),
                range == null ? Range.ANY : Range.valueOf(range));
    }
}
