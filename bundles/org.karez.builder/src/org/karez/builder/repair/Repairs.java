package org.karez.builder.repair;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import org.karez.builder.log.BuildLog;
import org.karez.model.AttributeValues;
import org.karez.model.BuildRecord;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.ProjectSetting;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;

/** Repairs a model that may have scenarios. A pipe that one of them changes is changed in both parts after a split. */
public final class Repairs {
    private Repairs() {}

    /** Joins all that is within a tolerance in metres, and puts the model's topology under review. */
    public static void clean(Network network, double metres, BuildLog log, DoubleConsumer progress) {
        inScenarios(network, each -> {
            Joiner joiner = Joiner.of(each, metres, each.equals(network) ? log : new BuildLog());
            new TopologyCleaner(joiner).run(progress);
            joiner.editor.finish();
        });
        ProjectSetting.SNAP_TOLERANCE.set(network, metres);
    }

    public static void fixAll(Network network, DoubtKind kind, BuildLog log) {
        change(network, each -> DoubtFixer.fixAll(each, kind, each.equals(network) ? log : new BuildLog()));
    }

    /** As {@link #fixAll}, but it is a {@code ProblemException} if nothing could be fixed. */
    static void fixSome(Network network, DoubtKind kind) {
        logged(network, (each, log) -> DoubtFixer.fixAll(each, kind, log));
    }

    /** The doubt may have been found in a copy of the model. */
    static void fix(Network network, Doubt doubt) {
        logged(network, (each, log) -> DoubtFixer.fix(each, doubt.kind(), like(doubt.subject()), doubt::isSameAs, log));
    }

    /** What a quick fix does is added to the log of the model's build. */
    private static void logged(Network network, ToIntBiFunction<Network, BuildLog> fix) {
        BuildRecord record = network.getBuildRecord();
        BuildLog log = record == null ? new BuildLog() : BuildLog.of(record.getBuildLog());
        if (change(network, each -> fix.applyAsInt(each, each.equals(network) ? log : new BuildLog())) == 0) {
            throw new ProblemException(RepairFault.NOT_FIXED.error());
        }
        if (record != null) {
            Map<String, String> stored = record.getBuildLog().asMap();
            stored.putAll(log.stored().asMap());
            record.setBuildLog(AttributeValues.of(stored));
        }
    }

    /** Accepts one doubt, or with null all of a kind. */
    static void accept(Network network, DoubtKind kind, Doubt doubt) {
        new DoubtFinder(Joiner.of(network, Tolerances.of(network).orElse(Tolerances.USUAL), new BuildLog()))
                .find(kind, doubt == null ? element -> true : like(doubt.subject())).stream()
                        .filter(found -> doubt == null || doubt.isSameAs(found))
                        .forEach(Acceptance::record);
    }

    private static Predicate<Element> like(Element subject) {
        return element ->
                element.eClass().equals(subject.eClass()) && element.getId().equals(subject.getId());
    }

    private static int change(Network network, ToIntFunction<Network> fix) {
        int[] fixed = {0};
        inScenarios(network, each -> fixed[0] = fix.applyAsInt(each));
        return fixed[0];
    }

    /** The model itself is changed last. */
    private static void inScenarios(Network network, Consumer<Network> change) {
        Scenarios.reshape(
                network,
                network.getScenarios().isEmpty() ? List.of() : ElementKinds.elementsOf(network),
                () -> change.accept(network),
                change);
    }
}
