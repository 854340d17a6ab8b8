package org.karez.editing.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.model.PipeStatus;
import org.karez.model.text.Names;

/** One of the metamodel's choices, or yes or no. One that may be unset has "default" as its first choice. */
final class ChoiceField extends Field {
    private final EAttribute attribute;
    private final List<Object> values = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    ChoiceField(EAttribute attribute) {
        this(attribute.getName(), attribute);
    }

    /** With a key of its own, where the property's name is also another's. */
    ChoiceField(String key, EAttribute attribute) {
        super(key, labelOf(key, attribute), attribute.getEType() instanceof EEnum ? Style.CHOICE : Style.FLAG);
        this.attribute = attribute;
        if (attribute.isUnsettable()) {
            values.add(null);
            names.add(TEXTS.get("default"));
        }
        if (attribute.getEType() instanceof EEnum type) {
            for (EEnumLiteral literal : type.getELiterals()) {
                values.add(literal.getInstance());
                names.add(Names.of(literal.getInstance()));
            }
        } else {
            values.addAll(List.of(false, true));
            names.addAll(noAndYes());
        }
    }

    @Override
    public List<String> choices() {
        return Collections.unmodifiableList(names);
    }

    @Override
    public Object value(Draft draft, EObject object) {
        boolean unset = attribute.isUnsettable() && !object.eIsSet(attribute);
        return names.get(unset ? 0 : values.indexOf(object.eGet(attribute)));
    }

    @Override
    Runnable assignment(Draft draft, EObject object, String text) {
        Object value = text.isEmpty()
                ? null
                : values.stream()
                        .filter(each -> each != null && each.toString().equalsIgnoreCase(text))
                        .findFirst()
                        .orElseGet(() -> fromName(text));
        return value == null ? () -> object.eUnset(attribute) : () -> object.eSet(attribute, value);
    }

    /** CV is what input files, and so engineers, call a check valve. */
    private Object fromName(String text) {
        boolean checkValve = text.equalsIgnoreCase("CV") && values.contains(PipeStatus.CHECK_VALVE);
        return checkValve ? PipeStatus.CHECK_VALVE : values.get(choose(text));
    }
}
