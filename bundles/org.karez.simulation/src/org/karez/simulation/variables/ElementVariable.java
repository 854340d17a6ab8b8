package org.karez.simulation.variables;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.extension.Internal;
import org.karez.model.units.UnitLabels;
import org.karez.simulation.results.Variable;

/**
 * Something that nodes or links have a value of. Numbers are in the model's units. {@link Readings} gives the values.
 */
public final class ElementVariable {
    /** What its values are. */
    public enum Type {
        /** A {@code Double}. */
        NUMBER,
        /** A {@code String}. */
        TEXT,
        /** The ID of one of its choices. */
        CHOICE,
        /** A {@code LocalDate}. */
        DATE,
        /** A {@code Boolean}. */
        YES_NO
    }

    /** Where its values come from. Only a result changes through time. */
    public enum Origin {
        RESULT,
        PROPERTY,
        ATTRIBUTE,
        STUDY
    }

    /** A value as queries and files have it, and as it is shown. */
    public record Choice(String id, String label) {}

    private final Definition definition;

    ElementVariable(Definition definition) {
        this.definition = definition;
    }

    Definition definition() {
        return definition;
    }

    /** As users type it and files store it, such as {@code head-loss}. It is the same in every language. */
    public String id() {
        return definition.id;
    }

    public Type type() {
        return definition.type;
    }

    public Origin origin() {
        return definition.origin;
    }

    public boolean isResult() {
        return definition.origin == Origin.RESULT;
    }

    /** The same in every model. */
    public String label() {
        return definition.label.get();
    }

    /** Quality goes by the name of what is analysed. */
    public String label(Network network) {
        return definition.labelIn == null ? label() : definition.labelIn.apply(network);
    }

    /** For a list of the variables of both nodes and links, each of which have a quality. */
    @Internal
    public String labelWithFamily() {
        return Definition.TEXTS.find(id() + ".whose").filter(text -> isResult()).orElseGet(this::label);
    }

    /** Its label and its unit. */
    public String title(Network network) {
        return UnitLabels.titled(label(network), unit(network, null));
    }

    /** Empty for none. With no element it is the unit of those that it {@link #ranks}. */
    public String unit(Network network, EObject element) {
        return definition.unit.apply(network, element);
    }

    /** How many a number is usually shown with. */
    public int decimals(Network network) {
        return definition.decimals.applyAsInt(network);
    }

    /** Empty unless it is a choice. */
    public List<Choice> choices() {
        return definition.choices.get();
    }

    /** The kinds of element that have it. */
    public List<EClass> kinds() {
        return definition.kinds;
    }

    public boolean appliesTo(Element element) {
        return definition.kinds.contains(element.eClass());
    }

    public boolean appliesToNodes() {
        return !Collections.disjoint(definition.kinds, ElementKinds.NODES);
    }

    public boolean appliesToLinks() {
        return !Collections.disjoint(definition.kinds, ElementKinds.LINKS);
    }

    /** Whether an element's value compares with the others': a valve's head loss, which is not per length, does not. */
    public boolean ranks(Element element) {
        return (definition.ranked == null ? definition.kinds : definition.ranked).contains(element.eClass());
    }

    /** Whether it says anything of an element: the emitter flow of a junction with no emitter does not. */
    public boolean isRelevantTo(Element element, Network network) {
        return appliesTo(element) && definition.relevant.test(network, element);
    }

    /** Whether it says anything of any element of a model. */
    public boolean isRelevantTo(Network network) {
        return definition.presentIn.test(network)
                && ((appliesToNodes() && network.getNodes().stream().anyMatch(node -> isRelevantTo(node, network)))
                        || (appliesToLinks()
                                && network.getLinks().stream().anyMatch(link -> isRelevantTo(link, network))));
    }

    /** Whether it holds its value from one change to the next, as a status does, and does not pass those between. */
    @Internal
    public boolean isStepped() {
        return definition.stepped;
    }

    /** Whether it is worth colouring a map by: an ID or a coordinate is not. */
    @Internal
    public boolean isMappable() {
        return definition.mappable;
    }

    /** Whether only a run gives it, and not a file of results. */
    @Internal
    public boolean needsSolver() {
        return definition.gauge != null;
    }

    /** The key of the project's setting that holds its legend. */
    @Internal
    public String legendKey() {
        return "LEGEND_" + (origin() == Origin.ATTRIBUTE ? "ATTRIBUTE_" : "")
                + id().toUpperCase(Locale.ROOT).replace('-', '_');
    }

    /** The legend that the study of an output judges it by, as a project saves one. */
    @Internal
    public Optional<String> ownLegend() {
        return Optional.ofNullable(definition.legend);
    }

    /** Whether it is a result or is derived, and not entered or found by a study. */
    @Internal
    public boolean isComputed() {
        return definition.constant == null;
    }

    /** Its column in EPANET's results; null if they have none. */
    @Internal
    public Variable column() {
        return definition.column;
    }

    /** The number that a property or an attribute has; NaN for none, and for a result. */
    @Internal
    public double number(Element element, Network network) {
        return new Readings(network, null).number(this, element);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ElementVariable variable && id().equals(variable.id()) && origin() == variable.origin();
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return id();
    }
}
