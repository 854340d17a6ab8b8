package org.karez.simulation.query;

import java.util.function.Supplier;
import org.karez.model.Network;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.VariableCatalogue;

/**
 * What a query is asked of.
 *
 * @param run gives the run of the catalogue's model when a result is first needed; null if there is none
 * @param now what a result means where the query names no time or statistic; null if nothing says
 */
public record Scope(VariableCatalogue catalogue, Supplier<RunRecord> run, Moment now) {
    /** With no results. */
    public static Scope of(Network network) {
        return new Scope(VariableCatalogue.of(network), null, null);
    }

    public static Scope of(RunRecord run, Moment now) {
        return new Scope(VariableCatalogue.of(run.network()), () -> run, now);
    }
}
