package org.karez.model.fitting;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Component;
import org.karez.model.ComponentValue;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;

/** Finds and changes the components of a model. */
public final class Components {
    private Components() {}

    /** An element's components. The list must not be modified, and none is allocated for an element that has none. */
    public static List<Component> on(EObject object) {
        return object instanceof Element element && element.eIsSet(Literals.ELEMENT__COMPONENTS)
                ? element.getComponents()
                : List.of();
    }

    /** All components of a model: first on nodes, then on links. */
    public static List<Component> in(Network network) {
        List<Component> all = new ArrayList<>();
        for (List<? extends Element> family : List.of(network.getNodes(), network.getLinks())) {
            for (Object element : family.toArray()) {
                if (((Element) element).eIsSet(Literals.ELEMENT__COMPONENTS)) {
                    all.addAll(((Element) element).getComponents());
                }
            }
        }
        return all;
    }

    public static Element host(Component component) {
        return (Element) component.eContainer();
    }

    public static boolean has(Element element, ComponentType.Role role) {
        return !on(element).isEmpty()
                && on(element).stream()
                        .anyMatch(component -> ComponentType.of(component)
                                .filter(type -> type.role() == role)
                                .isPresent());
    }

    /**
     * Gives an element a component with its defaults, unless it has one. A node that it needs is sought at a link's
     * ends.
     */
    public static Component fit(ComponentType type, Element element) {
        return type.on(element).orElseGet(() -> {
            Component component = eINSTANCE.createComponent();
            component.setType(type.id());
            for (ComponentProperty property : type.properties()) {
                if (element instanceof Link link && property.kind() != null && !property.optional()) {
                    Stream.of(link.getTo(), link.getFrom())
                            .filter(property.kind()::isInstance)
                            .findFirst()
                            .ifPresent(end -> set(component, property.id(), end));
                }
            }
            element.getComponents().add(component);
            return component;
        });
    }

    public static Optional<ComponentValue> value(Component component, String key) {
        return component.getValues().stream()
                .filter(value -> key.equals(value.getKey()))
                .findFirst();
    }

    /** A property as users see it: a number in the model's units, a choice's label, an ID, or null for a blank. */
    public static Object shown(Component component, ComponentProperty property, Units units) {
        Optional<ComponentValue> given = value(component, property.id());
        Optional<String> text = given.map(ComponentValue::getText);
        if (property.type() == ComponentProperty.Type.NUMBER) {
            double number = text.map(ComponentProperty::parse)
                    .orElseGet(() -> property.shown(ComponentProperty.parse(property.standard()), units));
            return Double.isNaN(number) ? null : number;
        }
        String id = given.map(ComponentValue::getElement)
                .map(Element::getId)
                .or(() -> text)
                .orElse(property.standard());
        return id.isEmpty()
                ? null
                : property.choices()
                        .getOrDefault(
                                id.toLowerCase(Locale.ROOT), property.choices().getOrDefault(id, id));
    }

    /** Sets a property to a text in the model's units, or to an element. Null restores its default. */
    public static void set(Component component, String key, Object content) {
        ComponentValue value = value(component, key).orElseGet(eINSTANCE::createComponentValue);
        if (content == null) {
            component.getValues().remove(value);
            return;
        }
        value.setKey(key);
        value.setText(content instanceof Element ? null : content.toString());
        value.setElement(content instanceof Element element ? element : null);
        component.getValues().add(value);
    }

    /**
     * Converts the components' values to other units. That needs their plug-ins, and changes nothing if one is missing.
     */
    public static void convert(Network network, Units before, Units after) {
        List<Component> all = in(network);
        all.stream()
                .filter(component -> ComponentType.of(component).isEmpty())
                .findFirst()
                .ifPresent(unknown -> {
                    throw new ProblemException(ComponentFault.MISSING.error(Names.of(unknown), unknown.getType()));
                });
        for (Component component : all) {
            for (ComponentValue value : component.getValues()) {
                double number = ComponentProperty.parse(value.getText());
                ComponentType.of(component)
                        .orElseThrow()
                        .property(value.getKey())
                        .filter(property -> !Double.isNaN(number) && property.scale(before) != property.scale(after))
                        .ifPresent(property -> value.setText(Numbers.plain(
                                Numbers.rounded(number * property.scale(after) / property.scale(before), 12))));
            }
        }
    }
}
