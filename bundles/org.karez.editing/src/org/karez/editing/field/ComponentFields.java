package org.karez.editing.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pump;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;
import org.karez.simulation.variables.VariableCatalogue;

/** The fields of components. They show only for elements that have the component. */
final class ComponentFields {
    private ComponentFields() {}

    /**
     * Adds sections after the first: one for each component type that fits the kind, and one for unusable components.
     */
    static List<FieldSection> addTo(List<FieldSection> usual, EClass kind) {
        List<FieldSection> sections = new ArrayList<>(usual);
        if (Literals.NODE.isSuperTypeOf(kind) || Literals.LINK.isSuperTypeOf(kind)) {
            sections.addAll(
                    1,
                    ComponentType.all().stream()
                            .filter(type -> type.hosts().contains(kind))
                            .map(ComponentFields::section)
                            .toList());
            sections.add(1, FieldSection.of("unusable", new Unusable()));
        }
        return List.copyOf(sections);
    }

    private static FieldSection section(ComponentType type) {
        List<Field> fields = new ArrayList<>(List.of(new Presence(type)));
        type.properties().forEach(property -> fields.add(new Value(type, property)));
        type.results()
                .forEach(result ->
                        fields.add(new ResultField(VariableCatalogue.ofComponent(type, result), result.label())));
        return new FieldSection(type.name(), List.copyOf(fields));
    }

    private abstract static class OfType extends Field {
        final ComponentType type;

        OfType(ComponentType type, String id, String label, Style style) {
            super(type.id() + "/" + id, label, style);
            this.type = type;
        }

        @Override
        public boolean isOccasional() {
            return true;
        }

        @Override
        public boolean appliesTo(EObject object) {
            return type.on(object).isPresent();
        }
    }

    private static final class Presence extends OfType {
        Presence(ComponentType type) {
            super(type, "", type.name(), Style.FLAG);
        }

        /**
         * What a pump can be fitted with is offered on every pump. Other elements are many, and seldom have a
         * component.
         */
        @Override
        public boolean appliesTo(EObject object) {
            return object instanceof Pump || super.appliesTo(object);
        }

        @Override
        public List<String> choices() {
            return noAndYes();
        }

        @Override
        public Object value(Draft draft, EObject object) {
            return choices().get(type.on(object).isPresent() ? 1 : 0);
        }

        @Override
        Runnable assignment(Draft draft, EObject object, String text) {
            return !text.isEmpty() && choose(text) == 1
                    ? () -> Components.fit(type, (Element) object)
                    : () -> type.on(object).ifPresent(EcoreUtil::remove);
        }
    }

    /** A component's property. Typing a value for an element that lacks the component adds it. */
    private static final class Value extends OfType {
        private final ComponentProperty property;

        Value(ComponentType type, ComponentProperty property) {
            super(
                    type,
                    property.id(),
                    property.label(),
                    property.type() == ComponentProperty.Type.NUMBER
                            ? Style.NUMBER
                            : property.kind() == null ? Style.CHOICE : Style.TEXT);
            this.property = property;
        }

        @Override
        public String unit(Draft draft, EObject object) {
            return property.unit(draft.network());
        }

        @Override
        public List<String> choices() {
            return List.copyOf(property.choices().values());
        }

        @Override
        public Object value(Draft draft, EObject object) {
            return type.on(object)
                    .map(component -> Components.shown(component, property, Units.of(draft.network())))
                    .orElse(null);
        }

        @Override
        Runnable assignment(Draft draft, EObject object, String text) {
            if (text.isEmpty()) {
                return () -> type.on(object).ifPresent(component -> Components.set(component, property.id(), null));
            }
            Object content = content(draft, text);
            return () -> Components.set(Components.fit(type, (Element) object), property.id(), content);
        }

        private Object content(Draft draft, String text) {
            if (style() == Style.CHOICE) {
                return List.copyOf(property.choices().keySet()).get(choose(text));
            }
            if (style() == Style.NUMBER) {
                double number = TypedNumbers.parse(label(), text);
                property.checkRange(number, Units.of(draft.network())).ifPresent(problem -> {
                    throw new ProblemException(problem);
                });
                return Numbers.plain(number);
            }
            Element element = draft.ids().find(property.kind(), text);
            if (!property.kind().isInstance(element)) {
                throw refusal(
                        FieldFault.NO_SUCH_ELEMENT,
                        text,
                        Names.of(property.kind()).toLowerCase(Locale.ROOT));
            }
            return element;
        }
    }

    /** Lets the user remove components whose plug-in is missing, or that do not fit the element. */
    private static final class Unusable extends Field {
        Unusable() {
            super("keepUnusable", Style.FLAG);
        }

        private static List<Component> on(EObject object) {
            return Components.on(object).stream()
                    .filter(component -> ComponentType.of(component)
                            .filter(type -> type.fits(object))
                            .isEmpty())
                    .toList();
        }

        @Override
        public boolean isOccasional() {
            return true;
        }

        @Override
        public boolean appliesTo(EObject object) {
            return !Components.on(object).isEmpty() && !on(object).isEmpty();
        }

        @Override
        public List<String> choices() {
            return noAndYes();
        }

        @Override
        public Object value(Draft draft, EObject object) {
            return choices().get(appliesTo(object) ? 1 : 0);
        }

        @Override
        Runnable assignment(Draft draft, EObject object, String text) {
            return !text.isEmpty() && choose(text) == 1
                    ? () -> {}
                    : () -> on(object).forEach(EcoreUtil::remove);
        }
    }
}
