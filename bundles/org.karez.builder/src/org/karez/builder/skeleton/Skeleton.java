package org.karez.builder.skeleton;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.model.topology.IsolationValves;
import org.karez.reports.content.Content;

/** A reduced copy of a model, with what was removed and how its results differ from the original's. */
public final class Skeleton {
    static final Texts TEXTS = new Texts(Skeleton.class);

    /** The share of the progress that comes before the runs. */
    private static final double REDUCED = 0.2;

    /** What a model has of the things that skeletonising removes. */
    record Inventory(int pipes, int junctions, double length, int hydrants, int isolationValves) {
        static Inventory of(Network network) {
            List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
            List<Junction> junctions = Networks.only(Junction.class, network.getNodes());
            return new Inventory(
                    pipes.size(),
                    junctions.size(),
                    pipes.stream().mapToDouble(Pipe::getLength).sum(),
                    (int) junctions.stream().filter(Junction::isHydrant).count(),
                    IsolationValves.in(network).size());
        }
    }

    final SkeletonOptions options;
    final Inventory before;
    final int smallPipes;
    final List<Removal> removals;
    final Map<Element, Set<Reason>> protectedElements = new LinkedHashMap<>();
    private final Network network;
    private final RunComparison comparison;

    /**
     * Leaves the original as it is. A model with errors is a {@code ProblemException}.
     *
     * @param progress hears the share that is done, and may throw to cancel
     */
    public Skeleton(Network original, SkeletonOptions options, DoubleConsumer progress) {
        this.options = options;
        requireNoError(Validation.check(original));
        before = Inventory.of(original);
        Set<String> kept = options.keptKeys(original, () -> progress.accept(0));
        // Scenarios are stored as changes to the base, so it is the base that is reduced.
        network = Networks.copy(Scenarios.atBase(original));
        requireNoError(Scenarios.active(original) == null ? List.of() : Validation.check(network));
        Reduction reduction = new Reduction(network, new Protection(network, options, kept));
        smallPipes = reduction.protection.smallPipeCount();
        reduction.reduce(options.operations(), () -> progress.accept(REDUCED / 2));
        removals = reduction.finish();
        Stream.<Element>concat(network.getNodes().stream(), network.getLinks().stream())
                .filter(element -> !reduction.reasonsFor(element).isEmpty())
                .forEach(element -> protectedElements.put(element, reduction.reasonsFor(element)));
        Scenarios.enter(network, Scenarios.active(original));
        requireNoError(Validation.check(network));
        comparison = new RunComparison(original, network, share -> progress.accept(REDUCED + (1 - REDUCED) * share));
    }

    static void requireNoError(List<Problem> problems) {
        problems.stream().filter(Problem::isError).findFirst().ifPresent(error -> {
            throw new ProblemException(SkeletonFault.DOES_NOT_RUN.error(error.cause(), error.remedy()));
        });
    }

    /** The reduced model, with the same scenarios as the original and the same one active. */
    public Network network() {
        return network;
    }

    public RunComparison comparison() {
        return comparison;
    }

    public boolean removesAnything() {
        return !removals.isEmpty();
    }

    /** It must be asked for before the {@link #network} is edited. */
    public Content report(String modelName) {
        return new SkeletonReport(this).content(modelName);
    }
}
