package org.karez.simulation.variables;

import java.util.List;
import java.util.Locale;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Statistic;
import org.karez.model.attribute.AttributeTexts;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Moment;

/** The values of a model's variables at one moment of a run, or with no run. It is for one thread at a time. */
public final class Readings {
    private final Network network;
    private final Moment moment;
    private VariableCatalogue catalogue;

    /** Whether the moment's recorded values are still being worked out, so that derived ones cannot be looked up. */
    private boolean deriving;

    /** The moment is null if there are no results. */
    @Internal
    public Readings(Network network, Moment moment) {
        this.network = network;
        this.moment = moment;
    }

    Readings(VariableCatalogue catalogue, Moment moment) {
        this(catalogue.network(), moment);
        this.catalogue = catalogue;
    }

    static Readings deriving(Moment moment) {
        Readings readings = new Readings(moment.network(), moment);
        readings.deriving = true;
        return readings;
    }

    public Network network() {
        return network;
    }

    public VariableCatalogue catalogue() {
        catalogue = catalogue == null ? VariableCatalogue.of(network) : catalogue;
        return catalogue;
    }

    /** By the variable's ID. An unknown one is a {@code ProblemException}. */
    public double number(String variable, Element element) {
        return number(catalogue().named(variable), element);
    }

    /**
     * NaN for none. EPANET's own results are given as it has them, also where they do not apply, such as a tank's
     * pressure.
     */
    public double number(ElementVariable variable, Element element) {
        Definition definition = variable.definition();
        if (!variable.isResult()) {
            return value(variable, element) instanceof Double number ? number : Double.NaN;
        }
        int index = moment == null ? -1 : moment.results().indexOf(element);
        if (index < 0) {
            return Double.NaN;
        }
        if (definition.column != null) {
            return definition.column.isOfNodes() == element instanceof Node
                    ? moment.period().column(definition.column)[index]
                    : Double.NaN;
        }
        if (!variable.appliesTo(element)) {
            return Double.NaN;
        }
        Recording recording = moment.period().recording();
        if (recording != null && recording.has(variable) && !(deriving && definition.formula != null)) {
            int slot = recording.slot(variable, element, index);
            return slot < 0
                    ? Recording.unrecorded(variable, element)
                    : moment.period().recorded()[slot];
        }
        return definition.formula == null || moment.statistic() != Statistic.NONE
                ? Double.NaN
                : definition.formula.value(this, element);
    }

    /** By the variable's ID. An unknown one is a {@code ProblemException}. */
    public Object value(String variable, Element element) {
        return value(catalogue().named(variable), element);
    }

    /** Of the class that the variable's type names. Null for none, and for an element that it does not apply to. */
    public Object value(ElementVariable variable, Element element) {
        Definition definition = variable.definition();
        if (!variable.appliesTo(element)) {
            return null;
        }
        if (definition.constant != null) {
            return definition.constant.apply(network, element);
        }
        double number = variable.isResult() ? number(variable, element) : blankIfFailing(definition, element);
        if (Double.isNaN(number)) {
            return null;
        }
        if (variable.type() == ElementVariable.Type.YES_NO) {
            return number >= 0.5;
        }
        return variable.equals(Variables.STATUS)
                ? LinkStatus.at((int) number).plain().name().toLowerCase(Locale.ROOT)
                : (Object) number;
    }

    /** Whether no water reaches a junction, so that it has no head and no pressure. */
    public boolean isCutOff(Element element) {
        return moment != null && moment.isCutOff(element);
    }

    /** A value as a table's cell: a number, a text in the user's language, or null. */
    @Internal
    public Object cell(ElementVariable variable, Element element) {
        Object value = value(variable, element);
        if (value == null) {
            return (variable.equals(Variables.PRESSURE) || variable.equals(Variables.HEAD)) && isCutOff(element)
                    ? Moment.cutOffLabel()
                    : null;
        }
        return switch (variable.type()) {
            case NUMBER, TEXT -> value;
            case DATE -> value.toString();
            case YES_NO -> AttributeTexts.label((Boolean) value);
            case CHOICE ->
                variable.equals(Variables.STATUS)
                        ? LinkStatus.at((int) number(variable, element)).label()
                        : labelOf(variable, (String) value);
        };
    }

    static String labelOf(ElementVariable variable, String choice) {
        return variable.choices().stream()
                .filter(each -> each.id().equals(choice))
                .findFirst()
                .map(ElementVariable.Choice::label)
                .orElse(choice);
    }

    /** The values of some nodes, or of some links, as a map or a graph ranks them. */
    @Internal
    public Ranking ranking(ElementVariable variable, List<? extends Element> elements) {
        return variable.column() != null && moment != null
                ? Ranking.ofColumn(variable, elements, moment)
                : Ranking.of(variable, elements, this);
    }

    /**
     * A plug-in's formula must not keep an element from being shown. {@link DerivedVariableCheck} reports the failure.
     */
    private double blankIfFailing(Definition definition, Element element) {
        try {
            return definition.formula.value(this, element);
        } catch (ProblemException e) {
            return Double.NaN;
        }
    }
}
