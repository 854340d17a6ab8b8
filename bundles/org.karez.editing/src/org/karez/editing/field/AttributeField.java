package org.karez.editing.field;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.attribute.Attributes;
import org.karez.model.text.Numbers;

/** One of the user's own attributes. */
final class AttributeField extends Field {
    private final AttributeDefinition attribute;
    private final List<String> choices;
    private final String unit;

    AttributeField(AttributeDefinition attribute) {
        super(
                "attribute." + attribute.getName(),
                attribute.getName(),
                switch (attribute.getType()) {
                    case TEXT, DATE -> Style.TEXT;
                    case NUMBER -> Style.NUMBER;
                    case CHOICE, YES_NO -> Style.CHOICE;
                });
        this.attribute = attribute;
        unit = attribute.getType() == AttributeType.DATE ? "" : Objects.toString(attribute.getUnit(), "");
        choices = style() != Style.CHOICE
                ? List.of()
                : Stream.concat(
                                Stream.of(""),
                                attribute.getType() == AttributeType.CHOICE
                                        ? attribute.getChoices().stream()
                                        : Stream.of(false, true).map(AttributeTexts::label))
                        .toList();
    }

    @Override
    public Optional<String> hint() {
        return attribute.getType() == AttributeType.DATE ? Optional.of(TEXTS.get("date.hint")) : Optional.empty();
    }

    @Override
    public String unit(Draft draft, EObject object) {
        return unit;
    }

    /** The first is a blank. */
    @Override
    public List<String> choices() {
        return choices;
    }

    /** A text that is not of the attribute's type shows as it is. */
    @Override
    public Object value(Draft draft, EObject object) {
        return ((Element) object)
                .getAttributes()
                .get(label())
                .map(text -> switch (AttributeTexts.value(attribute.getType(), text)) {
                    case Double number -> (Object) number;
                    case Boolean answer -> AttributeTexts.label(answer);
                    case null, default -> text;
                })
                .orElse(null);
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        String stored = AttributeTexts.stored(
                attribute, isNumeric() && !text.isEmpty() ? Numbers.plain(TypedNumbers.parse(label(), text)) : text);
        return () -> Attributes.setStored((Element) object, label(), stored);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof AttributeField field
                && attribute.equals(field.attribute)
                && label().equals(field.label())
                && unit.equals(field.unit)
                && style() == field.style()
                && choices.equals(field.choices);
    }

    @Override
    public int hashCode() {
        return attribute.hashCode();
    }
}
