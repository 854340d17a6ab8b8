package org.karez.simulation.results;

import java.util.List;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.Variables;

/**
 * The results of one reporting time, or a statistic of the run. A cut-off node has NaN for its head and pressure.
 *
 * @param statistic NONE for a single time
 */
public record Moment(Network network, NetworkResults results, Period period, Statistic statistic) {
    private static final Texts TEXTS = new Texts(Moment.class);

    /** What is shown in place of a head or a pressure that means nothing. */
    @Internal
    public static String cutOffLabel() {
        return TEXTS.get("cutOff");
    }

    /** The time or the statistic as a suffix for a title, such as "at 6:00". */
    public String label() {
        if (results.periodCount() == 1 && period.time() == 0 && results.statistic() == Statistic.NONE) {
            return TEXTS.get("steady");
        }
        return statistic == Statistic.NONE
                ? TEXTS.get("at", RunCalendar.of(network).text(period.time()))
                : TEXTS.get(statistic.name());
    }

    /** An element's value, or NaN if it has none. */
    public double value(ElementVariable variable, Element element) {
        return readings().number(variable, element);
    }

    /** The values of all variables at this moment. */
    public Readings readings() {
        return new Readings(network, this);
    }

    /** @deprecated Use {@link #value(ElementVariable, Element)}. */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public double value(Measure measure, Element element) {
        return value(measure.entry(), element);
    }

    public boolean isCutOff(Element element) {
        return element instanceof Junction
                && results.indexOf(element) >= 0
                && Double.isNaN(value(Variables.PRESSURE, element));
    }

    /** A result of many elements, with NaN for those that were not in the run. */
    public float[] values(Variable variable, List<? extends Element> elements) {
        int[] places = results.indexesOf(elements);
        float[] values = new float[places.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = places[i] < 0 ? Float.NaN : period.column(variable)[places[i]];
        }
        return values;
    }

    /** The values of some elements, as a {@link org.karez.simulation.variables.Ranking} orders them. */
    @Internal
    public float[] ranked(ElementVariable variable, List<? extends Element> elements) {
        return readings().ranking(variable, elements).values();
    }
}
