package org.karez.simulation.results;

import java.util.List;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/**
 * The results of one reporting time, or a statistic of all. A node that is cut off has NaN for its head and pressure.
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

    /** Such as "at 6:00", to follow a title. */
    public String label() {
        if (results.periodCount() == 1 && period.time() == 0 && results.statistic() == Statistic.NONE) {
            return TEXTS.get("steady");
        }
        return statistic == Statistic.NONE
                ? TEXTS.get("at", Numbers.shortClock(period.time()))
                : TEXTS.get(statistic.name());
    }

    /** NaN for none. */
    public double value(Measure measure, Element element) {
        if (!measure.isResult()) {
            return measure.typed(element, network);
        }
        int index = results.indexOf(element);
        return index < 0 ? Double.NaN : period.column(measure.variable())[index];
    }

    public boolean isCutOff(Element element) {
        return element instanceof Junction
                && results.indexOf(element) >= 0
                && Double.isNaN(value(Measure.PRESSURE, element));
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

    /** As {@link Measure#ranked} gives them, with minus infinity for a result of a node that is cut off. */
    @Internal
    public float[] ranked(Measure measure, List<? extends Element> elements) {
        if (!measure.isResult()) {
            return measure.typed(elements, network);
        }
        int[] places = results.indexesOf(elements);
        float[] column = period.column(measure.variable());
        float[] pressures = measure.isOfNodes() ? period.column(Variable.PRESSURE) : null;
        float[] values = new float[places.length];
        for (int i = 0; i < values.length; i++) {
            if (places[i] < 0) {
                values[i] = Float.NaN;
            } else {
                boolean cutOff = pressures != null && Float.isNaN(pressures[places[i]]);
                values[i] = cutOff ? Float.NEGATIVE_INFINITY : measure.ranked(elements.get(i), column[places[i]]);
            }
        }
        return values;
    }
}
