package org.karez.customers;

import java.util.List;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/**
 * A change of a model's demands that has been worked out, and not yet made.
 *
 * @param summary says what it does, in a few sentences
 * @param problems warnings
 * @param change makes it
 */
public record DemandChange(String summary, List<Problem> problems, Runnable change) {
    static final Texts TEXTS = new Texts(DemandChange.class);

    /** A flow in a model's units, with the unit. */
    public static String flow(double value, Network network) {
        return Numbers.plain(Numbers.rounded(value, 5)) + " "
                + Units.of(network).symbol(Quantity.FLOW);
    }
}
