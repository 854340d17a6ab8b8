package org.karez.coverage;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.CoverageNodeImpl;
import org.jacoco.core.analysis.IBundleCoverage;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.analysis.ICoverageNode;
import org.jacoco.core.tools.ExecFileLoader;
import org.jacoco.report.DirectorySourceFileLocator;
import org.jacoco.report.FileMultiReportOutput;
import org.jacoco.report.IReportGroupVisitor;
import org.jacoco.report.IReportVisitor;
import org.jacoco.report.MultiReportVisitor;
import org.jacoco.report.html.HTMLFormatter;
import org.jacoco.report.xml.XMLFormatter;

/**
 * Merges what JaCoCo recorded in all bundles' tests, writes it as HTML and XML, and prints a line for each bundle.
 * Generated code does not count.
 */
public final class CoverageReport {
    private static final String ROW = "%-22s %7s %9s %9s%n";

    private CoverageReport() {}

    /** Arguments: the folder of bundles, and the folder for the report. */
    public static void main(String[] arguments) throws IOException {
        List<Path> bundles;
        try (Stream<Path> folders = Files.list(Path.of(arguments[0]))) {
            bundles = folders.sorted().toList();
        }
        ExecFileLoader recorded = new ExecFileLoader();
        for (Path bundle : bundles) {
            if (Files.exists(bundle.resolve("target/jacoco.exec"))) {
                recorded.load(bundle.resolve("target/jacoco.exec").toFile());
            }
        }
        if (recorded.getExecutionDataStore().getContents().isEmpty()) {
            System.out.println("No test has recorded any coverage.");
            return;
        }
        Path folder = Files.createDirectories(Path.of(arguments[1]));
        write(bundles, recorded, folder);
        System.out.println("The report is " + folder.resolve("index.html"));
    }

    private static void write(List<Path> bundles, ExecFileLoader recorded, Path folder) throws IOException {
        IReportVisitor report = new MultiReportVisitor(List.of(
                new HTMLFormatter().createVisitor(new FileMultiReportOutput(folder.toFile())),
                new XMLFormatter().createVisitor(Files.newOutputStream(folder.resolve("jacoco.xml")))));
        report.visitInfo(
                recorded.getSessionInfoStore().getInfos(),
                recorded.getExecutionDataStore().getContents());
        IReportGroupVisitor group = report.visitGroup("Karez");
        CoverageNodeImpl total = new CoverageNodeImpl(ICoverageNode.ElementType.GROUP, "Total");
        System.out.printf(ROW, "Coverage", "Lines", "Covered", "Branches");
        for (Path bundle : bundles) {
            if (Files.isDirectory(bundle.resolve("src/org/karez")) && Files.exists(bundle.resolve("target/classes"))) {
                IBundleCoverage coverage = analyse(bundle, recorded);
                group.visitBundle(
                        coverage,
                        new DirectorySourceFileLocator(bundle.resolve("src").toFile(), UTF_8.name(), 4));
                total.increment(coverage);
                print(coverage);
            }
        }
        print(total);
        report.visitEnd();
    }

    private static IBundleCoverage analyse(Path bundle, ExecFileLoader recorded) throws IOException {
        CoverageBuilder written = new CoverageBuilder();
        new Analyzer(recorded.getExecutionDataStore(), type -> {
                    if (Files.exists(bundle.resolve("src/" + type.getPackageName() + "/" + type.getSourceFileName()))) {
                        written.visitCoverage(type);
                    }
                })
                .analyzeAll(bundle.resolve("target/classes").toFile());
        return written.getBundle(bundle.getFileName().toString());
    }

    private static void print(ICoverageNode node) {
        ICounter lines = node.getLineCounter();
        System.out.printf(ROW, node.getName(), lines.getTotalCount(), percent(lines), percent(node.getBranchCounter()));
    }

    private static String percent(ICounter counter) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * counter.getCoveredRatio());
    }
}
