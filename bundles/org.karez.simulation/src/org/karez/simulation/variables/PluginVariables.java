package org.karez.simulation.variables;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.karez.extension.Declaration;
import org.karez.model.ElementKinds;
import org.karez.model.fitting.ComponentType;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;

/** The variables that plug-ins bring: those that they declare, and the results of their components. */
final class PluginVariables {
    private static final List<Quantity> QUANTITIES = List.of(
            Quantity.LENGTH,
            Quantity.DIAMETER,
            Quantity.PRESSURE,
            Quantity.FLOW,
            Quantity.VOLUME,
            Quantity.VELOCITY,
            Quantity.QUALITY);

    private PluginVariables() {}

    /** Each has the ID of its component, a point, and its own. */
    static List<ElementVariable> ofComponents() {
        return ComponentType.all().stream()
                .flatMap(type -> type.results().stream()
                        .map(result -> new Definition(
                                        type.id() + "." + result.id(), ElementVariable.Origin.RESULT, type.hosts())
                                .labelled(() -> Definition.TEXTS.get("ofComponent", type.name(), result.label()))
                                .in((network, element) -> result.unit(network))
                                .where((network, element) -> type.on(element).isPresent())
                                .fromSolver((gauges, host, index) -> gauges.componentResult(host, type, result))))
                .toList();
    }

    /** Throws a {@code ProblemException}. */
    static ElementVariable of(Declaration declaration) {
        String id = declaration.get("id");
        require(id.matches("\\p{L}[\\w.-]*"), declaration, "id");
        List<String> on = List.of(declaration.get("on").strip().split("\\s*,\\s*", -1));
        require(ElementKinds.named(on).size() == on.size(), declaration, "on");
        require(declaration.get("decimals").matches("\\d?"), declaration, "decimals");
        Optional<Quantity> quantity = QUANTITIES.stream()
                .filter(each -> each.name().equalsIgnoreCase(declaration.get("quantity")))
                .findFirst();
        require(quantity.isPresent() || declaration.get("quantity").isEmpty(), declaration, "quantity");
        boolean isResult = !declaration.get("result").equals("false");
        Definition definition = new Definition(
                        id,
                        isResult ? ElementVariable.Origin.RESULT : ElementVariable.Origin.PROPERTY,
                        ElementKinds.named(on))
                .labelled(() -> declaration.text("label"));
        quantity.ifPresentOrElse(definition::in, () -> definition.in((network, element) -> declaration.text("unit")));
        if (!declaration.get("decimals").isEmpty()) {
            definition.withDecimals(network -> Integer.parseInt(declaration.get("decimals")));
        }
        AtomicReference<DerivedVariable> made = new AtomicReference<>();
        DerivedVariable formula = (readings, element) -> {
            try {
                return declaration.call(() -> made.updateAndGet(
                                known -> known == null ? declaration.create("class", DerivedVariable.class) : known)
                        .value(readings, element));
            } catch (ProblemException e) {
                throw new ProblemException(
                        VariableFault.VARIABLE_FAILED.error(
                                id,
                                declaration.plugin(),
                                Names.of(element),
                                e.problem().cause()),
                        e);
            }
        };
        return definition.derived(formula);
    }

    static void require(boolean holds, Declaration declaration, String attribute) {
        if (!holds) {
            throw new ProblemException(VariableFault.BAD_DECLARATION.warning(
                    declaration.plugin(), declaration.get("id"), attribute, declaration.get(attribute)));
        }
    }
}
