package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Component;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.fitting.ComponentProperty;
import org.karez.model.fitting.ComponentType;
import org.karez.model.fitting.Components;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;

/** Says in one line what a control, a rule or a part of an element is, for a list of the changes to a model. */
public final class PartText {
    private PartText() {}

    public static String of(EObject part) {
        Network network = (Network) EcoreUtil.getRootContainer(part);
        return switch (part) {
            case SimpleControl control -> ControlText.statement(control);
            case Rule rule -> ControlText.of(rule).strip().replaceAll("\\s+", " ");
            case Component component ->
                ComponentType.of(component)
                        .map(type -> type.name() + ": " + settingsOf(component, type, network))
                        .orElse(component.getType());
            case IsolationValve valve ->
                valve.getId() + " (" + IsolationValves.stateOf(valve).label() + ")";
            case Link link ->
                Names.of(link.eClass()) + " " + idOf(link.getFrom()) + " \u2013 " + idOf(link.getTo())
                        + (link instanceof Pipe pipe
                                ? ", " + amount(pipe.getLength(), Quantity.LENGTH, network) + ", "
                                        + amount(pipe.getDiameter(), Quantity.DIAMETER, network)
                                : "");
            case Demand demand ->
                (amount(demand.getBaseFlow(), Quantity.FLOW, network) + " " + idOf(demand.getPattern())).strip();
            default -> Names.of(part.eClass());
        };
    }

    private static String idOf(Element element) {
        return element == null ? "" : element.getId();
    }

    private static String amount(double value, Quantity quantity, Network network) {
        return Numbers.plain(value) + " " + UnitLabels.of(quantity, Units.of(network));
    }

    private static String settingsOf(Component component, ComponentType type, Network network) {
        List<String> settings = new ArrayList<>();
        for (ComponentProperty property : type.properties()) {
            String value = switch (Components.shown(component, property, Units.of(network))) {
                case null -> "";
                case Element element -> element.getId();
                case Double number -> (Numbers.plain(number) + " " + property.unit(network)).strip();
                case Object text -> property.choices().getOrDefault(text.toString(), text.toString());
            };
            if (!value.isEmpty()) {
                settings.add(property.label() + " " + value);
            }
        }
        return String.join(", ", settings);
    }
}
