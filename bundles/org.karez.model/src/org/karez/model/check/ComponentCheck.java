package org.karez.model.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.karez.model.Component;
import org.karez.model.ComponentValue;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.fitting.ComponentFault;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.ProblemSink;
import org.karez.model.problem.Severity;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.model.units.Units;

/** Each component's plug-in is installed, and accepts the element that it is on and its values. */
public final class ComponentCheck implements Check {
    private static final Texts TEXTS = new Texts(ComponentFault.class);

    @Override
    public void inspect(Network network, ProblemSink problems) {
        Units units = Units.of(network);
        Set<List<Object>> taken = new HashSet<>();
        for (Component component : Components.in(network)) {
            Element host = Components.host(component);
            ComponentType type = ComponentType.of(component).orElse(null);
            if (type == null) {
                problems.accept(ComponentFault.MISSING
                        .error(Names.of(host), Names.shortened(component.getType()))
                        .about(component));
            } else if (!type.fits(host)) {
                problems.accept(ComponentFault.WRONG_HOST
                        .error(
                                Names.of(host),
                                type.name(),
                                String.join(
                                        ", ",
                                        type.hosts().stream().map(Names::of).toList()))
                        .about(component));
            } else if (!taken.add(List.of(
                    host,
                    List.of(ComponentType.Role.LINK_LAW, ComponentType.Role.REACTION_LAW)
                                    .contains(type.role())
                            ? type.role()
                            : type))) {
                problems.accept(
                        ComponentFault.TWICE.error(Names.of(host), type.name()).about(component));
            } else {
                faults(component, type, units)
                        .forEach(fault -> problems.accept(ComponentFault.OF_COMPONENT
                                .error(Names.of(host), type.name(), fault.cause(), fault.remedy())
                                .about(component)));
            }
        }
    }

    private static List<Problem> faults(Component component, ComponentType type, Units units) {
        List<Problem> faults = new ArrayList<>();
        component.getValues().stream()
                .filter(value -> type.property(value.getKey()).isEmpty())
                .forEach(value -> faults.add(ComponentFault.UNKNOWN_PROPERTY.error(
                        Names.shortened(value.getKey()),
                        String.join(
                                ", ",
                                type.properties().stream()
                                        .map(ComponentProperty::id)
                                        .toList()))));
        type.properties()
                .forEach(property -> fault(
                                property,
                                Components.value(component, property.id()).orElse(null),
                                units)
                        .ifPresent(faults::add));
        if (faults.isEmpty()) {
            try {
                ComponentInstance instance = new ComponentInstance(component, units);
                instance.run(() -> type.create()
                        .check(
                                instance,
                                text -> faults.add(new Problem(
                                        Severity.ERROR, 0, text, TEXTS.get("changeProperties"), null, null, null))));
            } catch (ProblemException e) {
                faults.add(e.problem());
            }
        }
        return faults;
    }

    private static Optional<Problem> fault(ComponentProperty property, ComponentValue value, Units units) {
        String takes = TEXTS.get(
                "takes." + property.type(), String.join(", ", property.choices().keySet()));
        if (value == null || (value.getText() == null && value.getElement() == null)) {
            return property.optional() || !property.standard().isEmpty()
                    ? Optional.empty()
                    : Optional.of(ComponentFault.BLANK.error(property.label(), takes));
        }
        double number = ComponentProperty.parse(value.getText());
        boolean fits = switch (property.type()) {
            case NUMBER -> !Double.isNaN(number);
            case CHOICE ->
                property.choices().keySet().stream().anyMatch(choice -> choice.equalsIgnoreCase(value.getText()));
            default -> property.kind().isInstance(value.getElement());
        };
        if (!fits) {
            return Optional.of(ComponentFault.BAD_VALUE.error(
                    property.label(),
                    value.getElement() == null
                            ? Names.shortened(value.getText())
                            : value.getElement().getId(),
                    takes));
        }
        return property.checkRange(number, units);
    }
}
