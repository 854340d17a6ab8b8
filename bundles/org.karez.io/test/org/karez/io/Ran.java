package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.karez.io.inp.InpReader;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.simulation.Outcome;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.Variable;

/** A model that has been run in memory. */
public record Ran(Simulation simulation, Outcome outcome, ResultStore store) {
    /** A bar also ends a line. */
    public static Ran of(String text) {
        InpReader.Result read = InpReader.read("test.inp", text.replace('|', '\n'));
        assertThat(read.problems()).noneMatch(Problem::isError);
        return of(read.network());
    }

    public static Ran of(Network network) {
        Simulation simulation = new Simulation(network);
        ResultStore store = new ResultStore(Long.MAX_VALUE);
        return new Ran(simulation, simulation.run(store), store);
    }

    public double value(String id, Variable variable, int period) {
        List<? extends Element> elements = variable.isOfNodes() ? simulation.nodes() : simulation.links();
        Element element = elements.stream()
                .filter(each -> each.getId().equals(id))
                .findFirst()
                .orElseThrow();
        return period(period).column(variable)[simulation.indexOf(element)];
    }

    public Period period(int index) {
        Period period = new Period(simulation.nodes().size(), simulation.links().size());
        store.read(index, period);
        return period;
    }

    /** Every value of every period. */
    public List<Float> everything() {
        Stream.Builder<Float> values = Stream.builder();
        for (int i = 0; i < store.periodCount(); i++) {
            Period period = period(i);
            for (Variable variable : Variable.values()) {
                for (float value : period.column(variable)) {
                    values.add(value);
                }
            }
        }
        return values.build().toList();
    }
}
