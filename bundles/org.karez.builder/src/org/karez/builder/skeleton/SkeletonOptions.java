package org.karez.builder.skeleton;

import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.text.Names;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.Scope;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.variables.VariableCatalogue;

/**
 * What may be removed from a model.
 *
 * @param maximumDiameter in the model's unit of diameter. Wider pipes are neither removed nor merged
 * @param keep queries or names of selection sets
 * @param selected more nodes and links to keep
 * @param removeFittings whether hydrants, and pipes with isolation valves, may be removed
 */
public record SkeletonOptions(
        double maximumDiameter,
        Set<Operation> operations,
        List<String> keep,
        List<Element> selected,
        boolean removeFittings) {
    public SkeletonOptions {
        if (!(maximumDiameter > 0) || Double.isInfinite(maximumDiameter)) {
            throw new ProblemException(SkeletonFault.BAD_DIAMETER.error(String.valueOf(maximumDiameter)));
        }
        if (operations.isEmpty()) {
            throw new ProblemException(SkeletonFault.NO_OPERATION.error());
        }
        operations = Collections.unmodifiableSet(EnumSet.copyOf(operations));
        keep = List.copyOf(keep);
        selected = List.copyOf(selected);
    }

    /** The keys of all that the user keeps. A query of results runs the model. */
    Set<String> keptKeys(Network network, Runnable cancellation) {
        Set<String> keys = new HashSet<>();
        selected.forEach(element -> keys.add(SavedReferences.keyOf(element)));
        VariableCatalogue catalogue = VariableCatalogue.of(network);
        List<Query> queries =
                keep.stream().map(text -> Query.parseOrSet(text, catalogue)).toList();
        try (ResultStore store = new ResultStore(Runtime.getRuntime().maxMemory() / 8)) {
            Scope scope = queries.stream().anyMatch(Query::needsResults)
                    ? Scope.of(run(network, store, cancellation), null)
                    : Scope.of(network);
            for (int i = 0; i < queries.size(); i++) {
                List<Element> found = queries.get(i).select(scope);
                if (found.isEmpty()) {
                    throw new ProblemException(SkeletonFault.NOTHING_KEPT.error(Names.shortened(keep.get(i))));
                }
                found.forEach(element -> keys.add(SavedReferences.keyOf(element)));
            }
        }
        return keys;
    }

    private static RunRecord run(Network network, ResultStore store, Runnable cancellation) {
        Simulation simulation = new Simulation(network);
        RunRecorder recorder = new RunRecorder(simulation, store);
        Outcome outcome = simulation.run(RunListener.all(List.of(recorder.listener(), new RunListener() {
            @Override
            public void state(NetworkState state) {
                cancellation.run();
            }
        })));
        Skeleton.requireNoError(outcome.problems());
        return recorder.finish(outcome);
    }
}
