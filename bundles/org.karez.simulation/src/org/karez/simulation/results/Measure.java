package org.karez.simulation.results;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;

/**
 * The names of twenty variables of the catalogue.
 *
 * @deprecated Use {@link org.karez.simulation.variables.Variables} and the
 *     {@link org.karez.simulation.variables.VariableCatalogue}, which have all.
 */
@Deprecated
public enum Measure {
    PRESSURE,
    HEAD,
    DEMAND,
    QUALITY,
    ELEVATION,
    BASE_DEMAND,
    INITIAL_QUALITY,
    FLOW,
    VELOCITY,
    HEAD_LOSS,
    FRICTION_FACTOR,
    LINK_QUALITY,
    REACTION_RATE,
    STATUS,
    SETTING,
    LENGTH,
    DIAMETER,
    ROUGHNESS,
    BULK_COEFFICIENT,
    WALL_COEFFICIENT;

    private static final List<ElementVariable> ENTRIES = Stream.of(values())
            .map(measure -> VariableCatalogue.installed().stream()
                    .filter(entry -> entry.id().equals(measure.id()))
                    .findFirst()
                    .orElseThrow())
            .toList();

    public static Measure of(Variable variable) {
        return valueOf(variable.name());
    }

    /** The measures of nodes, or of links. */
    public static List<Measure> all(boolean ofNodes) {
        return Stream.of(values())
                .filter(measure -> measure.isOfNodes() == ofNodes)
                .toList();
    }

    /** The variable of the catalogue that it names. */
    public ElementVariable entry() {
        return ENTRIES.get(ordinal());
    }

    /** As users type it, such as {@code head-loss}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOfNodes() {
        return compareTo(FLOW) < 0;
    }

    public boolean isResult() {
        return entry().isResult();
    }

    /** Null unless it {@link #isResult}. */
    public Variable variable() {
        return entry().column();
    }

    public String label() {
        return entry().label();
    }

    public String label(Network network) {
        return entry().label(network);
    }

    public String title(Network network) {
        return entry().title(network);
    }

    public String unit(Network network, EObject element) {
        return entry().unit(network, element);
    }

    public int decimals(Network network) {
        return entry().decimals(network);
    }

    /** Whether an element's value compares with the others': a tank's pressure, or a pump's head loss, does not. */
    public boolean concerns(Element element) {
        return (!isResult() && this != BASE_DEMAND) || entry().ranks(element);
    }

    /** The value of a property that is in force; NaN for an element that has none, and for a result. */
    public double typed(Element element, Network network) {
        return entry().number(element, network);
    }
}
