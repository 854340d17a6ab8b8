package org.karez.simulation.variables;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.StepValues;
import org.karez.simulation.results.Variable;

/** All that is said of a variable when it is declared. It does not change once it has been built. */
final class Definition {
    static final Texts TEXTS = new Texts(Definition.class);

    /** Reads a result that only the solver knows, by an element's index among the nodes or the links of a run. */
    interface Gauge {
        double read(StepValues gauges, Element element, int index);
    }

    final String id;
    final ElementVariable.Origin origin;
    final List<EClass> kinds;
    ElementVariable.Type type = ElementVariable.Type.NUMBER;
    Supplier<String> label;
    Function<Network, String> labelIn;
    Supplier<List<ElementVariable.Choice>> choices = List::of;
    BiFunction<Network, EObject, String> unit = (network, element) -> "";
    ToIntFunction<Network> decimals = network -> 2;
    List<EClass> ranked;
    BiPredicate<Network, Element> relevant = (network, element) -> true;
    Predicate<Network> presentIn = network -> true;
    boolean stepped;

    /** As a project saves a legend; null for one that suits the values. */
    String legend;

    boolean mappable = true;

    /** What it is for an element to which it is not relevant. */
    double otherwise = Double.NaN;

    // One of these four gives its values.
    Variable column;
    Gauge gauge;
    DerivedVariable formula;
    BiFunction<Network, Element, Object> constant;

    Definition(String id, ElementVariable.Origin origin, List<EClass> kinds) {
        this.id = id;
        this.origin = origin;
        this.kinds = List.copyOf(kinds);
        label = () -> TEXTS.get(id);
    }

    static Definition result(String id, EClass... kinds) {
        return new Definition(id, ElementVariable.Origin.RESULT, List.of(kinds));
    }

    static Definition property(String id, EClass... kinds) {
        return new Definition(id, ElementVariable.Origin.PROPERTY, List.of(kinds));
    }

    Definition labelled(Supplier<String> text) {
        label = text;
        return this;
    }

    Definition labelledBy(Function<Network, String> text) {
        labelIn = text;
        return this;
    }

    Definition typed(ElementVariable.Type itsType) {
        type = itsType;
        return this;
    }

    Definition choosing(Supplier<List<ElementVariable.Choice>> itsChoices) {
        choices = itsChoices;
        return typed(ElementVariable.Type.CHOICE);
    }

    /** Flows in a large unit get more decimals. */
    Definition in(Quantity quantity) {
        if (quantity == Quantity.FLOW) {
            decimals = network -> Units.of(network).scale(Quantity.FLOW) < 3 ? 4 : 2;
        }
        return in((network, element) -> UnitLabels.of(quantity, network, element));
    }

    Definition in(String fixedUnit) {
        return in((network, element) -> fixedUnit);
    }

    Definition in(BiFunction<Network, EObject, String> itsUnit) {
        unit = itsUnit;
        return this;
    }

    Definition withDecimals(ToIntFunction<Network> count) {
        decimals = count;
        return this;
    }

    Definition ranking(EClass... some) {
        ranked = List.of(some);
        return this;
    }

    Definition where(BiPredicate<Network, Element> isRelevant) {
        relevant = isRelevant;
        return this;
    }

    Definition onlyIn(Predicate<Network> models) {
        presentIn = models;
        return this;
    }

    Definition zeroUnless(BiPredicate<Network, Element> isRelevant) {
        otherwise = 0;
        return where(isRelevant);
    }

    Definition withLegend(String saved) {
        legend = saved;
        return this;
    }

    Definition inSteps() {
        stepped = true;
        return this;
    }

    Definition notOnMaps() {
        mappable = false;
        return this;
    }

    ElementVariable fromColumn(Variable itsColumn) {
        column = itsColumn;
        return new ElementVariable(this);
    }

    ElementVariable fromSolver(Gauge itsGauge) {
        gauge = itsGauge;
        return new ElementVariable(this);
    }

    ElementVariable derived(DerivedVariable itsFormula) {
        formula = itsFormula;
        return new ElementVariable(this);
    }

    /** The function is asked only about elements that it applies to, and gives null for a blank. */
    ElementVariable fromModel(BiFunction<Network, Element, Object> value) {
        constant = value;
        return new ElementVariable(this);
    }
}
