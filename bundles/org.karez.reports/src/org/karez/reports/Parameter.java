package org.karez.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.extension.Declaration;
import org.karez.io.text.Decimals;
import org.karez.model.ElementKinds;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.ServiceLimit;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/** Something that the user may set, as a plug-in declares it. */
@Internal
public final class Parameter {
    /** The type of its value. The schema describes each. */
    public enum Type {
        TEXT,
        NUMBER,
        PRESSURE,
        FLAG,
        CHOICE,
        TIME,
        MOMENT,
        VARIABLE,
        ELEMENTS,
        FLOW,
        SCENARIO,
        SCENARIOS
    }

    /** A value as it is typed, and as it is shown. */
    public record Choice(String id, String label) {}

    /** The choice of no variable. */
    public static final String NONE = "none";

    static final Texts TEXTS = new Texts(Parameter.class);

    private final Declaration declaration;
    private final Type type;

    public Parameter(Declaration declaration) {
        this.declaration = declaration;
        type = Stream.of(Type.values())
                .filter(each -> each.name().equalsIgnoreCase(declaration.get("type")))
                .findFirst()
                .orElseThrow(() -> refusal("type"));
        if (!declaration.get("least").matches("\\d{0,3}")) {
            throw refusal("least");
        }
        if (!List.of("", "nodes", "links", "pumps", "junctions", "any").contains(family())) {
            throw refusal("of");
        }
        if (!declaration.get("limit").isEmpty()
                && ServiceLimit.withId(declaration.get("limit")).isEmpty()) {
            throw refusal("limit");
        }
        if (type == Type.CHOICE && choices().isEmpty()) {
            throw refusal("choice");
        }
    }

    private ProblemException refusal(String attribute) {
        return ReportFault.BAD_PARAMETER.of(
                declaration.plugin(), id(), attribute + "=\"" + declaration.get(attribute) + "\"");
    }

    public String id() {
        return declaration.get("id");
    }

    public String label() {
        return declaration.text("label");
    }

    public Type type() {
        return type;
    }

    /**
     * Nodes, links, junctions, pumps or any. Empty for a variable of either family, and for elements of the report's
     * variable.
     */
    public String family() {
        return declaration.get("of");
    }

    /** The minimum number of elements; for a variable, 0 if it is optional. */
    public int least() {
        return declaration.get("least").isEmpty() ? 1 : Integer.parseInt(declaration.get("least"));
    }

    /** The minimum value, or NaN if there is none. */
    public double minimum() {
        return Decimals.parse(declaration.get("minimum"));
    }

    /** The maximum value, or NaN if there is none. For a time it is in hours. */
    public double maximum() {
        return Decimals.parse(declaration.get("maximum"));
    }

    /** Its choices; empty unless it is a choice or a variable. For a variable they are those that every model has. */
    public List<Choice> choices() {
        return choices(VariableCatalogue.installed());
    }

    /** Its choices, where a variable is chosen from the given ones. */
    public List<Choice> choices(List<ElementVariable> variables) {
        if (type != Type.VARIABLE) {
            return declaration.children("choice").stream()
                    .map(each -> new Choice(each.get("id"), each.text("label")))
                    .toList();
        }
        Stream<Choice> measures = variables.stream()
                .filter(measure -> measure.isMappable() && takes(measure))
                .map(measure ->
                        new Choice(measure.id(), family().isEmpty() ? measure.labelWithFamily() : measure.label()));
        return Stream.concat(least() == 0 ? Stream.of(new Choice(NONE, TEXTS.get("none"))) : Stream.empty(), measures)
                .toList();
    }

    boolean takes(ElementVariable variable) {
        return family().isEmpty() || (family().equals("nodes") ? variable.appliesToNodes() : variable.appliesToLinks());
    }

    /** The kinds of element that a query or a selection set gives it. */
    public List<EClass> kinds() {
        return switch (family()) {
            case "nodes" -> ElementKinds.NODES;
            case "links" -> ElementKinds.LINKS;
            case "junctions" -> List.of(Literals.JUNCTION);
            case "pumps" -> List.of(Literals.PUMP);
            default -> ElementKinds.ALL;
        };
    }

    /**
     * Its default value, which may be a service limit. A pressure or a flow is converted to the model's units and
     * rounded.
     */
    public String standard(Network network) {
        Optional<ServiceLimit> limit = ServiceLimit.withId(declaration.get("limit"));
        if (limit.isPresent()) {
            return Numbers.plain(limit.get().in(network));
        }
        String declared = declaration.get("default");
        if (type == Type.PRESSURE && !declared.isEmpty()) {
            Units units = Units.of(network);
            double own = Decimals.parse(declared) / Units.METRES_PER_FOOT * units.scale(Quantity.PRESSURE);
            return units.pressure() == PressureUnits.METERS ? declared : Numbers.plain(Numbers.rounded(own, 1));
        }
        if (type == Type.FLOW && !declared.isEmpty()) {
            double own = Decimals.parse(declared)
                    / 1000
                    / Units.inSi(Quantity.FLOW)
                    * Units.of(network).scale(Quantity.FLOW);
            return Numbers.plain(Numbers.rounded(own, 2));
        }
        return declared.isEmpty() && !choices().isEmpty() ? choices().getFirst().id() : declared;
    }

    public String unit(Network network) {
        return type == Type.PRESSURE
                ? Variables.PRESSURE.unit(network, null)
                : type == Type.FLOW ? Variables.FLOW.unit(network, null) : declaration.text("unit");
    }
}
