package org.karez.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.karez.builder.skeleton.Operation;
import org.karez.builder.skeleton.Skeleton;
import org.karez.builder.skeleton.SkeletonOptions;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code karez skeletonise}. */
@Command(name = "skeletonise", sortOptions = false)
public final class SkeletoniseCommand extends BuiltinCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Parameters(index = "1", paramLabel = "OUT", descriptionKey = "out")
    Path out;

    @Option(names = "--max-diameter", required = true, paramLabel = "DIAMETER", descriptionKey = "skeletonDiameter")
    double maximumDiameter;

    @Option(names = "--operations", split = ",", paramLabel = "NAME", descriptionKey = "skeletonOperations")
    Set<Operation> operations;

    @Option(names = "--keep", paramLabel = "QUERY", descriptionKey = "skeletonKeep")
    List<String> keep = new ArrayList<>();

    @Option(names = "--remove-fittings", descriptionKey = "skeletonFittings")
    boolean removeFittings;

    @Option(names = "--report", paramLabel = "FILE", descriptionKey = "skeletonReport")
    Path reportFile;

    @Override
    public Integer call() throws IOException {
        SkeletonOptions options = new SkeletonOptions(
                maximumDiameter,
                operations == null ? EnumSet.allOf(Operation.class) : operations,
                keep,
                List.of(),
                removeFittings);
        Format target = Formats.toWrite(out);
        ReportFormat reportFormat = reportFile == null ? null : ReportFormat.of(reportFile);
        FileRun.requireDifferent(Arrays.asList(model.file, out, reportFile));
        if (reportFile != null) {
            ExistingFile.requireReplaceable(reportFile, null);
        }
        Project project = model.open();
        if (!project.canRun()) {
            project.problems().forEach(console::report);
            return Karez.FAILED;
        }
        project.readingProblems().forEach(console::report);
        ExistingFile.requireWorkKept(out, ExistingFile.namedWork(project.network()));
        Skeleton skeleton;
        try (Progress progress = new Progress(console, 0, System::nanoTime)) {
            skeleton = new Skeleton(project.network(), options, progress::share);
        }
        Content report = skeleton.report(model.file.getFileName().toString());
        target.write(skeleton.network(), null, out, Arguments.NONE).forEach(console::report);
        ReportFormat.TEXT.writeText(
                report.with(report.blocks().stream()
                        .filter(block -> !(block instanceof Table))
                        .toList()),
                console.out(),
                share -> {});
        if (reportFormat != null) {
            reportFormat
                    .write(report, PageSetup.of(PageSetup.Paper.usual(), false), reportFile, share -> {})
                    .forEach(console::report);
        }
        return skeleton.comparison().isComplete() ? Karez.DONE : Karez.FAILED;
    }
}
