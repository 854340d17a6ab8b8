package org.karez.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.karez.builder.BuildReport;
import org.karez.io.FileRun;
import org.karez.io.format.ExistingFile;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;

/** Prints the summary of a build or a repair, and writes its whole report to a file if one is named. */
final class BuildOutput {
    private final Console console;
    private final Path file;
    private final Path model;

    /** The file may be null. One that cannot take a report is refused now, before the work. */
    BuildOutput(Console console, Path file, Path model) {
        this.console = console;
        this.file = file;
        this.model = model;
        if (file != null) {
            ReportFormat.of(file);
            FileRun.requireDifferent(model, file);
            ExistingFile.requireReplaceable(file, null);
        }
    }

    /** @param first what comes before the report, such as the changes of an update */
    void write(List<Block> first, BuildReport report) throws IOException {
        Content whole = report.content(model.getFileName().toString());
        ReportFormat.TEXT.writeText(
                whole.with(
                        Stream.concat(first.stream(), report.summary().stream()).toList()),
                console.out(),
                share -> {});
        if (file != null) {
            ReportFormat.of(file)
                    .write(
                            whole.with(Stream.concat(first.stream(), whole.blocks().stream())
                                    .toList()),
                            PageSetup.of(PageSetup.Paper.usual(), true),
                            file,
                            share -> {})
                    .forEach(console::report);
        }
    }
}
