package org.karez.cli;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.Scenarios;
import org.karez.reports.content.BoundReport;
import org.karez.reports.write.ReportFormat;
import org.karez.studies.saved.ReportBuilder;
import org.karez.studies.saved.SavedViews;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code karez document}. */
@Command(name = "document", sortOptions = false)
public final class DocumentCommand extends BuiltinCommand {
    @Parameters(index = "0", paramLabel = "PROJECT", descriptionKey = "documentProject")
    Path model;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.pdf",
            descriptionKey = "documentFile")
    Path file;

    @Mixin
    PaperOptions paper;

    @Mixin
    LayerOption layers = new LayerOption();

    @Option(names = "--update", descriptionKey = "documentUpdate")
    boolean update;

    @Option(names = "--list", descriptionKey = "documentList")
    boolean list;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() {
        if (list) {
            list(Project.open(model).network());
            return Karez.DONE;
        }
        if (file == null || ReportFormat.of(file) != ReportFormat.PDF) {
            throw UsageErrors.wrong(command.commandLine(), "document.needsPdf");
        }
        FileRun.requireDifferent(model, file);
        ExistingFile.requireReplaceable(file, null);
        Project project = Project.open(model);
        layers.apply(project.network(), model, console);
        try (ReportBuilder builder =
                new ReportBuilder(project.network(), model.getFileName().toString())) {
            BoundReport report;
            try (Progress progress = new Progress(console, 0, System::nanoTime)) {
                report = builder.build(progress::share);
            }
            ReportFormat.overwrite(report, paper.setup(), file, share -> {}).forEach(console::report);
            builder.warnings().forEach(console::report);
            builder.rerun()
                    .forEach(study -> console.err().println(Console.TEXTS.get("document.rerun", study.getName())));
            if (update && !builder.rerun().isEmpty()) {
                project.format()
                        .write(project.network(), null, model, Arguments.NONE)
                        .forEach(console::report);
            }
        }
        return Karez.DONE;
    }

    private void list(Network network) {
        UnaryOperator<String> digests = InputDigest.cached(network);
        for (SavedView view : network.getSavedViews()) {
            String status = view.getResult() == null
                    ? ""
                    : Console.TEXTS.get(
                            InputDigest.upholds(network, view.getScenarioName(), view.getResult(), digests)
                                    ? "document.current"
                                    : "document.outdated");
            console.out()
                    .println(String.join(
                                    "\t",
                                    view.getName(),
                                    view.getTypeId(),
                                    Scenarios.label(view.getScenarioName()),
                                    status,
                                    SavedViews.variableIds(view).collect(Collectors.joining(",")))
                            .strip());
        }
    }
}
