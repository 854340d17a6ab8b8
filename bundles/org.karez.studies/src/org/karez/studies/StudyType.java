package org.karez.studies;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.io.format.Arguments;
import org.karez.io.project.KarezFormat;
import org.karez.model.Network;
import org.karez.model.ScenarioChange;
import org.karez.model.StudyOutput;
import org.karez.model.check.Validation;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.reports.Parameter;
import org.karez.reports.ReportType;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.simulation.Simulation;

/** A study, as a plug-in declares it. */
@Internal
public final class StudyType {
    /**
     * A study's report.
     *
     * @param network the copy of the model that the content refers to
     * @param proposal the changes of a scenario that the study offers, if any
     * @param problems the warnings of a run of the model itself
     * @param dependsOnScenarios whether it has read scenarios other than the active one
     */
    public record Result(
            Content content,
            Network network,
            List<ScenarioChange> proposal,
            List<Problem> problems,
            List<StudyOutput> outputs,
            boolean dependsOnScenarios) {}

    /** The limit on variants times steps times links. More would keep one computer busy for days. */
    private static final double MOST_LINK_STEPS = 1e13;

    private static final List<StudyType> ALL = Extensions.of("org.karez.studies.studies", "study").stream()
            .map(StudyType::new)
            .toList();

    private final Declaration declaration;

    private StudyType(Declaration declaration) {
        this.declaration = declaration;
    }

    public static List<StudyType> all() {
        return ALL;
    }

    public static StudyType named(String id) {
        return ALL.stream()
                .filter(type -> type.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new ProblemException(StudyFault.UNKNOWN_STUDY.error(
                        Names.shortened(id),
                        String.join(", ", ALL.stream().map(StudyType::id).toList()))));
    }

    public String id() {
        return declaration.get("id");
    }

    public String name() {
        return declaration.text("name");
    }

    public String description() {
        return declaration.text("description");
    }

    public List<Parameter> parameters() {
        return declaration.children("parameter").stream().map(Parameter::new).toList();
    }

    /**
     * For a model with no errors, which stays as it is. Whatever goes wrong is a {@code ProblemException}.
     *
     * @param cluster null for this machine's threads
     * @param progress is told the share that is done, or NaN, on any thread; it may throw a {@code
     * CancellationException}
     */
    public Result run(
            Network network, String source, Map<String, String> arguments, Cluster cluster, DoubleConsumer progress) {
        return declaration.call(() -> {
            Study study = declaration.create("class", Study.class);
            byte[] model =
                    cluster == null ? null : KarezFormat.toBytes(Scenarios.resolve(network, Scenarios.active(network)));
            Inquiry.VariantSolver variantSolver = cluster == null
                    ? (inquiry, plan, count, findings) -> {
                        requireFeasible(inquiry, count);
                        inquiry.solveHere(study.trials(inquiry, plan), 0, count, Integer.MAX_VALUE, findings);
                    }
                    : (inquiry, plan, count, findings) ->
                            cluster.solve(new Cluster.Order(id(), model, Map.copyOf(arguments), plan), count, findings);
            Inquiry inquiry = begin(study, network, arguments, variantSolver, progress);
            List<Block> findings = List.copyOf(study.run(inquiry));
            boolean dependsOnScenarios = inquiry.hasReadScenarios();
            BaseWarnings warnings = new BaseWarnings(inquiry, progress);
            List<Block> blocks = Stream.concat(warnings.paragraphs().stream(), findings.stream())
                    .toList();
            return new Result(
                    ReportType.contentOf(name(), network, source, blocks),
                    inquiry.network(),
                    inquiry.proposal(),
                    warnings.ofRun(),
                    inquiry.outputs(),
                    dependsOnScenarios);
        });
    }

    private static void requireFeasible(Inquiry inquiry, int variants) {
        Simulation.Times times = inquiry.simulation().times();
        long steps = times.duration() / times.hydraulicStep() + 1;
        if ((double) variants * (double) steps * inquiry.links().size() > MOST_LINK_STEPS) {
            throw new ProblemException(StudyFault.TOO_MUCH_WORK.error(
                    variants, steps, inquiry.links().size()));
        }
    }

    /** Solves a range of an order's variants on one thread. */
    public static List<Finding> solve(Cluster.Order order, int first, int count) {
        StudyType type = named(order.study());
        Study study = type.declaration.create("class", Study.class);
        Inquiry inquiry = type.begin(study, KarezFormat.fromBytes(order.model()), order.arguments(), null, share -> {});
        List<Finding> findings = new ArrayList<>();
        inquiry.solveHere(study.trials(inquiry, order.plan()), first, count, 1, findings::add);
        return findings;
    }

    private Inquiry begin(
            Study study,
            Network network,
            Map<String, String> arguments,
            Inquiry.VariantSolver variantSolver,
            DoubleConsumer progress) {
        Inquiry inquiry = new Inquiry(parameters(), new Arguments(arguments), network, variantSolver, progress);
        inquiry.check();
        study.adapt(inquiry);
        Validation.checkDuration(inquiry.network()).stream().findFirst().ifPresent(problem -> {
            throw new ProblemException(problem);
        });
        return inquiry;
    }
}
