package org.karez.editing.field;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Fields under one heading. */
public record FieldSection(String title, List<Field> fields) {
    /** Each item is a field, or a property of the metamodel that needs nothing special. */
    static FieldSection of(String key, Object... items) {
        return new FieldSection(
                Field.TEXTS.get("section." + key),
                Stream.of(items).map(FieldSection::field).toList());
    }

    static Field required(EStructuralFeature feature) {
        return field(feature).required();
    }

    static Field field(Object item) {
        return switch (item) {
            case Field field -> field;

            case EReference reference -> new ReferenceField(reference);
            case EAttribute attribute ->
                switch (attribute.getEAttributeType().getName()) {
                    case "EDouble", "EInt" -> new NumberField(attribute);
                    case "ELong" -> new TimeField(attribute);
                    case "EString" -> new TextField(attribute);
                    default -> new ChoiceField(attribute);
                };
            default -> throw new IllegalArgumentException(item.toString());
        };
    }
}
