package org.karez.model.fitting;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.model.Component;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.component.Behaviour;
import org.karez.model.component.Controller;
import org.karez.model.component.LinkLaw;
import org.karez.model.component.NodeDevice;
import org.karez.model.component.ReactionLaw;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** A kind of component, as a plug-in declares it. */
public final class ComponentType {
    /** What a component does, which limits the kinds of element that it can be fitted to. */
    @SuppressWarnings("ImmutableEnumChecker") // The metamodel does not change.
    public enum Role {
        LINK_LAW(LinkLaw.class, Literals.VALVE),
        NODE_DEVICE(NodeDevice.class, Literals.JUNCTION),
        CONTROLLER(
                Controller.class,
                Literals.JUNCTION,
                Literals.RESERVOIR,
                Literals.TANK,
                Literals.PIPE,
                Literals.PUMP,
                Literals.VALVE),
        REACTION_LAW(ReactionLaw.class, Literals.PIPE, Literals.TANK);

        private final Class<? extends Behaviour> type;
        private final List<EClass> hosts;

        Role(Class<? extends Behaviour> type, EClass... hosts) {
            this.type = type;
            this.hosts = List.of(hosts);
        }
    }

    private static final Map<String, ComponentType> ALL = new LinkedHashMap<>();
    private static final List<Problem> PROBLEMS = new ArrayList<>();

    static {
        for (Declaration declaration : Extensions.of("org.karez.model.components", "component")) {
            try {
                ComponentProperty.require(!ALL.containsKey(declaration.get("id")), declaration, "id");
                ALL.put(declaration.get("id"), new ComponentType(declaration));
            } catch (ProblemException e) {
                PROBLEMS.add(e.problem());
            }
        }
    }

    private final Declaration declaration;
    private final String name;
    private final Role role;
    private final List<EClass> hosts;
    private final List<ComponentProperty> properties;
    private final List<ComponentProperty> results;

    private ComponentType(Declaration declaration) {
        this.declaration = declaration;
        ComponentProperty.require(id().matches(ComponentProperty.ID), declaration, "id");
        name = declaration.text("name");
        role = ComponentProperty.constant(List.of(Role.values()), declaration, "behaviour", null);
        List<String> on = List.of(declaration.get("on").toLowerCase(Locale.ROOT).split("\\s*,\\s*"));
        hosts = role.hosts.stream()
                .filter(host -> on.contains("") || on.contains(host.getName().toLowerCase(Locale.ROOT)))
                .toList();
        ComponentProperty.require(!hosts.isEmpty(), declaration, "on");
        properties = declaration.children("property").stream()
                .map(ComponentProperty::of)
                .toList();
        results = declaration.children("result").stream()
                .map(ComponentProperty::of)
                .toList();
    }

    public static List<ComponentType> all() {
        return List.copyOf(ALL.values());
    }

    /** The problems of the declarations that were rejected. */
    public static List<Problem> problems() {
        return List.copyOf(PROBLEMS);
    }

    /** A component's type; empty if its plug-in is missing. */
    public static Optional<ComponentType> of(Component component) {
        return Optional.ofNullable(ALL.get(component.getType()));
    }

    public String id() {
        return declaration.get("id");
    }

    public String name() {
        return name;
    }

    /** What EPANET does with the element instead, as a sentence; empty if the declaration does not say. */
    public String inEpanet() {
        return declaration.text("epanet");
    }

    public Role role() {
        return role;
    }

    public List<EClass> hosts() {
        return hosts;
    }

    public boolean fits(EObject element) {
        return hosts.contains(element.eClass());
    }

    public List<ComponentProperty> properties() {
        return properties;
    }

    public Optional<ComponentProperty> property(String id) {
        return properties.stream().filter(property -> property.id().equals(id)).findFirst();
    }

    public List<ComponentProperty> results() {
        return results;
    }

    /** Its SVG file. */
    public InputStream symbol() throws IOException {
        return declaration.open("symbol");
    }

    /** A new object of its class. A failure is a {@code ProblemException}. */
    public Behaviour create() {
        return declaration.create("class", role.type);
    }

    /** The exception that reports a failure of this type's code on an element. */
    public ComponentException blame(Element host, Object failure) {
        return new ComponentException(ComponentFault.COMPONENT_FAILED
                .error(name, Names.of(host), declaration.plugin(), failure)
                .about(host));
    }

    /** The component of this type on an element. */
    public Optional<Component> on(EObject element) {
        return Components.on(element).stream()
                .filter(component -> id().equals(component.getType()))
                .findFirst();
    }
}
