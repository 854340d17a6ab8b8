package org.karez.reports;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.io.Version;
import org.karez.io.format.Arguments;
import org.karez.model.Network;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.simulation.results.RunRecord;

/** A report, as a plug-in declares it. */
@Internal
public final class ReportType {
    /** Where the workbench offers it. Graphs and tables open under the map, and documents in its place. */
    public enum Kind {
        GRAPH,
        TABLE,
        DOCUMENT
    }

    private static final List<ReportType> ALL = Extensions.of("org.karez.reports.reports", "report").stream()
            .map(ReportType::new)
            .toList();

    private final Declaration declaration;

    private ReportType(Declaration declaration) {
        this.declaration = declaration;
    }

    /** The reports of all plug-ins, Karez's own first. */
    public static List<ReportType> all() {
        return ALL.stream()
                .sorted(Comparator.comparing(
                        type -> !type.declaration.get("class").startsWith("org.karez.reports.builtin.")))
                .toList();
    }

    public static ReportType named(String id) {
        return all().stream()
                .filter(type -> type.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> ReportFault.UNKNOWN_REPORT.of(
                        Names.shortened(id),
                        String.join(", ", all().stream().map(ReportType::id).toList())));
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

    public Kind kind() {
        return Stream.of(Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(declaration.get("kind")))
                .findFirst()
                .orElse(Kind.DOCUMENT);
    }

    /** Whether it is data for other programs, and so is printed as CSV and not as text. */
    public boolean isData() {
        return declaration.get("data").equals("true");
    }

    /** Its parameters. A wrong declaration causes a {@code ProblemException}. */
    public List<Parameter> parameters() {
        return declaration.children("parameter").stream().map(Parameter::new).toList();
    }

    /** Validates the arguments before the run, and throws a {@code ProblemException} if one is invalid. */
    public void check(Network network, Arguments arguments) {
        new Answers(parameters(), arguments, network).check();
    }

    /**
     * Whatever goes wrong, now or when a table's rows are read, is a {@code ProblemException}.
     *
     * @param source what to call the model's file
     * @param progress may throw a {@code CancellationException}
     */
    public Content build(RunRecord run, String source, Arguments arguments, DoubleConsumer progress) {

        Request request = new Request(parameters(), arguments, run, progress);
        List<Block> blocks = new ArrayList<>();
        run.outcome().stream()
                .flatMap(outcome -> outcome.problems().stream())
                .filter(Problem::isError)
                .forEach(failure ->
                        blocks.add(new Block.Paragraph(Parameter.TEXTS.get("failed", failure.cause()), true)));
        if (run.outcome().isEmpty() && run.periodCount() > 0 && kind() == Kind.DOCUMENT) {
            blocks.add(new Block.Paragraph(Parameter.TEXTS.get("fromFile"), true));
        }
        declaration
                .call(() ->
                        List.copyOf(declaration.create("class", Report.class).build(request)))
                .forEach(block -> blocks.add(block instanceof Table table ? guarded(table) : block));
        return contentOf(name(), run.network(), source, blocks);
    }

    /** Content about a model, headed as a report is, with its times in the model's calendar. */
    public static Content contentOf(String title, Network network, String source, List<Block> blocks) {
        RunCalendar calendar = RunCalendar.of(network);
        return new Content(
                title,
                network.getTitle().isEmpty()
                        ? ""
                        : network.getTitle().getFirst().strip(),
                Parameter.TEXTS.get("origin", source, Version.current(), LocalDate.now(ZoneId.systemDefault())),
                blocks.stream()
                        .map(block -> block instanceof Table table
                                ? table.in(calendar)
                                : block instanceof Chart chart ? chart.in(calendar) : block)
                        .toList());
    }

    private Table guarded(Table table) {
        return new Table(
                table.title(), table.columns(), table.rowCount(), row -> declaration.call(() -> table.row(row)));
    }
}
