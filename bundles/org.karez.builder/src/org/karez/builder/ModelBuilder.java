package org.karez.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.karez.builder.log.BuildIds;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.Proposal;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.StoredRecipe;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtFixer;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Joiner;
import org.karez.builder.repair.TopologyCleaner;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.model.BuildRecord;
import org.karez.model.ElementKinds;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.ProjectSetting;
import org.karez.model.customer.Customer;
import org.karez.model.problem.ProblemException;

/** Builds a model from the layers of a recipe. */
public final class ModelBuilder {
    /** The most nodes and links that a build may make. */
    private static final int MOST_ELEMENTS = InputLimits.ELEMENTS;

    private final BuildState state;

    /** Completes the recipe, and reads its layers. Anything that stops the build is a {@code ProblemException}. */
    public ModelBuilder(Recipe recipe, LayerStore store, DoubleConsumer progress) {
        for (int i = 0; i < recipe.sources.size(); i++) {
            progress.accept((double) i / recipe.sources.size());
            store.warningsOf(recipe.sources.get(i));
        }
        Proposal.complete(recipe, store);
        state = new BuildState(recipe, store);
    }

    /**
     * Makes a finished model, with its recipe and its log. The progress may throw to cancel.
     *
     * @param project where it will be saved; null if that is not known
     */
    public static Network build(Recipe recipe, LayerStore store, Path project, DoubleConsumer progress) {
        ModelBuilder builder = new ModelBuilder(recipe, store, between(progress, 0, 0.3));
        Network network = builder.buildNetwork(between(progress, 0.3, 0.75));
        byte[] baseline = Baseline.pack(network);
        ElementKinds.elementsOf(network).forEach(BuildIds::settle);
        network.getPatterns().forEach(BuildIds::settle);
        network.getCurves().forEach(BuildIds::settle);
        builder.allocate(network, builder.customers(between(progress, 0.8, 0.9)), between(progress, 0.9, 1));
        builder.record(network, baseline, project);
        return network;
    }

    /** The part of a progress from one share to another. */
    public static DoubleConsumer between(DoubleConsumer progress, double from, double to) {
        return share -> progress.accept(from + (to - from) * share);
    }

    /** The network without its customers. Its elements still have the keys of their features. */
    public Network buildNetwork(DoubleConsumer progress) {
        PointNodes nodes = new PointNodes(state);
        nodes.read();
        new LineLinks(state).read(between(progress, 0, 0.25));
        Joiner joiner = new Joiner(state.network, state.maker, state.tolerance, state.surveyed::contains, state.log);
        new TopologyCleaner(joiner).run(between(progress, 0.25, 0.6));
        new Fittings(state, joiner).place(between(progress, 0.6, 0.7));
        joiner.editor().finish();
        if (state.network.getNodes().size() + state.network.getLinks().size() > MOST_ELEMENTS) {
            throw new ProblemException(FormatFault.TOO_MANY_ELEMENTS.error(MOST_ELEMENTS));
        }
        ProjectSetting.SNAP_TOLERANCE.set(state.network, state.tolerance);
        state.suppliedBeforeFixes = DoubtFinder.suppliedShare(state.network);
        fix(progress);
        new Elevations(state).assignToNodes(between(progress, 0.75, 0.95));

        DistrictPolygons.add(state);
        state.finish();
        return state.network;
    }

    private void fix(DoubleConsumer progress) {
        state.recipe.fixes.stream().sorted(DoubtKind.fixingOrder()).forEach(kind -> {
            progress.accept(0.7);
            DoubtFixer.fixAll(state.network, kind, state.log);
        });
    }

    /**
     * The customers of all layers, in the built network's units and coordinates. Empty if the recipe has no such layer.
     */
    public Optional<List<Customer>> customers(DoubleConsumer progress) {
        return state.recipe.sources(LayerRole.CUSTOMERS).isEmpty()
                ? Optional.empty()
                : Optional.of(new CustomerLayers(state).read(progress));
    }

    /** Replaces a model's customers, which must be in its units and coordinates. */
    public void allocate(Network network, Optional<List<Customer>> customers, DoubleConsumer progress) {
        customers.ifPresent(all -> new CustomerLayers(state).allocate(network, all, progress));
    }

    /** Leaves the recipe, the log and the baseline in a model. */
    public void record(Network network, byte[] baseline, Path project) {
        BuildRecord record = KarezFactory.eINSTANCE.createBuildRecord();
        record.setRecipe(StoredRecipe.write(state.recipe, project));
        record.setBuildLog(
                state.log.stored().with(BuildReport.SUPPLIED_AS_DRAWN, String.valueOf(state.suppliedBeforeFixes)));
        record.setBaseline(baseline);
        network.setBuildRecord(record);
    }
}
