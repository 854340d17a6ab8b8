package org.karez.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.karez.io.binary.HydraulicsReader;
import org.karez.io.binary.HydraulicsWriter;
import org.karez.io.binary.ResultsWriter;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.io.format.ExistingFile;
import org.karez.io.report.ReportWriter;
import org.karez.io.report.TextReport;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;

/**
 * A run with its files: the report and the results that the user names, and the hydraulics file and the file of tables
 * that the model names. None of them changes until the run is over. Failures are {@code ProblemException}s.
 *
 * <p>A model may come from anyone, so a file that it names only ever replaces an older file of the same kind.
 */
public final class FileRun implements AutoCloseable {
    private static final long MEMORY_FOR_TABLES = 32 << 20;

    /** A file that was written because the model names it, under the keyword that does so. */
    public record NamedFile(String keyword, Path path) {}

    private static final String SAVE = "HYDRAULICS SAVE";
    private static final String TABLES = "[REPORT] FILE";

    private final Project project;

    private final Path report;
    private final Path results;
    private final List<Problem> notWritten = new ArrayList<>();
    private final List<PendingFile> files = new ArrayList<>();

    private Path usedHydraulics;
    private Path savedHydraulics;
    private Path tables;

    private FileRun(Project project) {
        this.project = project;
        report = null;
        results = null;
    }

    /** The report and the results may each be null. Neither may hold a model. */
    public FileRun(Project project, Path report, Path results) {
        this(project, report, results, false);
    }

    /** If {@code force} is true, the report and the results may overwrite another model. */
    public FileRun(Project project, Path report, Path results, boolean force) {
        this.project = project;
        this.report = report;
        this.results = results;
        usedHydraulics = hydraulicsFile(HydraulicsFileUse.USE);
        savedHydraulics = hydraulicsFile(HydraulicsFileUse.SAVE);
        Path named = report == null ? null : named(project.network().getReport().getFile(), false);
        tables = named == null || isSame(named, report) ? null : named;
        requireDifferent(Arrays.asList(project.file(), report, results, usedHydraulics, savedHydraulics, tables));
        if (!force) {
            Stream.of(report, results)
                    .filter(Objects::nonNull)
                    .forEach(file -> ExistingFile.requireReplaceable(file, null));
        }
        if (savedHydraulics != null && !ExistingFile.mayTakeHydraulics(savedHydraulics)) {
            notWritten.add(aboutHydraulicsFile(FileFault.HYDRAULICS_NOT_SAVED.warning(savedHydraulics)));
            savedHydraulics = null;
        }
        if (tables != null && !ExistingFile.mayTakeReport(tables)) {
            notWritten.add(FileFault.TABLES_NOT_REDIRECTED
                    .warning(tables)
                    .about(project.network().getReport(), Literals.REPORT_OPTIONS__FILE));
            tables = null;
        }
    }

    /** A run that writes no file, whatever the model names. It does read the hydraulics that the model names. */
    public static FileRun readOnly(Project project) {
        FileRun run = new FileRun(project);
        run.usedHydraulics = run.hydraulicsFile(HydraulicsFileUse.USE);
        HydraulicOptions options = project.network().getHydraulics();
        if (options.getFileUse() == HydraulicsFileUse.SAVE) {
            run.notWritten.add(
                    run.aboutHydraulicsFile(FileFault.ONLY_RUN_WRITES.warning(Names.shortened(options.getFile()))));
        }
        return run;
    }

    /** Null unless the model names one for that use. */
    private Path hydraulicsFile(HydraulicsFileUse use) {
        HydraulicOptions options = project.network().getHydraulics();
        return options.getFileUse() == use ? named(options.getFile(), use == HydraulicsFileUse.USE) : null;
    }

    private Problem aboutHydraulicsFile(Problem problem) {
        return problem.about(project.network().getHydraulics(), Literals.HYDRAULIC_OPTIONS__FILE_USE);
    }

    /** The files that a run writes besides those that the user names. */
    public List<NamedFile> namedFiles() {
        return Stream.of(new NamedFile(SAVE, savedHydraulics), new NamedFile(TABLES, tables))
                .filter(file -> file.path() != null)
                .toList();
    }

    /** Throws if two of the paths are the same file. Any may be null. */
    public static void requireDifferent(List<Path> files) {
        List<Path> all = files.stream().filter(Objects::nonNull).toList();
        for (int i = 0; i < all.size(); i++) {
            for (Path earlier : all.subList(0, i)) {
                requireDifferent(earlier, all.get(i));
            }
        }
    }

    /** Throws if the file to be written is one that is also read or written for another purpose. */
    public static void requireDifferent(Path used, Path written) {
        if (isSame(used, written)) {
            throw FileFault.SAME_FILE.in(written);
        }
    }

    /** As in EPANET a name is relative to the working folder, but a file to read is also sought beside the model. */
    private Path named(String name, boolean toRead) {
        if (name == null || name.isEmpty()) {
            return null;
        }
        try {
            Path path = Path.of(name);
            Path beside = project.file().resolveSibling(path);
            return toRead && !Files.exists(path) && Files.exists(beside) ? beside : path;
        } catch (InvalidPathException e) {
            throw FileFault.BAD_NAME.in(project.file(), name);
        }
    }

    /** Whether two names are of one file. Devices such as {@code /dev/null} may be named any number of times. */
    public static boolean isSame(Path a, Path b) {
        try {
            return (Files.exists(a) && Files.exists(b))
                    ? Files.isRegularFile(a) && Files.isSameFile(a, b)
                    : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
        } catch (IOException e) {
            throw FileFault.UNREADABLE.in(b, FileFault.reason(e));
        }
    }

    /** Writes the errors of a model that cannot run into the report, if one is named. */
    public void refuse() {
        if (report != null) {
            TextReport.writeRefusal(open(report, 303), project.problemsInEnglish());
            files.forEach(PendingFile::commit);
        }
    }

    /** Runs, writes the files, and passes on the problems of both, each with its place in the model. */
    public Outcome run(Simulation simulation, RunListener observer, Consumer<Problem> problems) {
        if (usedHydraulics == null) {
            simulation.orderAhead();
        }
        String modelName = project.file().toString();
        PendingFile reportFile = open(report, 303);
        PendingFile tablesFile = open(tables, 303);
        TextReport text = report == null ? null : new TextReport(reportFile, simulation, modelName);
        ResultsWriter binary = results == null
                ? null
                : new ResultsWriter(open(results, 304), simulation, modelName, project.charset());
        HydraulicsWriter saved =
                savedHydraulics != null ? new HydraulicsWriter(open(savedHydraulics, 305)::write, simulation) : null;
        try (ResultStore store = new ResultStore(MEMORY_FOR_TABLES)) {
            RunListener keeper = text != null && ReportWriter.hasResultTables(simulation) ? store : null;
            Outcome outcome =
                    simulate(simulation, Stream.of(observer, text == null ? null : text.log(), binary, saved, keeper));
            List<Problem> found = new ArrayList<>(outcome.problems());
            found.addAll(notWritten);
            if (text != null) {
                text.finish(outcome, store, tablesFile);
            }
            if (binary != null) {
                binary.finish(outcome);
                found.addAll(binary.problems());
            }
            if (saved != null) {
                saved.finish();
            }
            files.forEach(PendingFile::commit);
            found.stream().map(project::locate).forEach(problems);
            return outcome;
        } catch (UncheckedIOException e) {
            throw FileFault.NO_SCRATCH.in(project.file(), FileFault.reason(e.getCause()));
        }
    }

    private Outcome simulate(Simulation simulation, Stream<RunListener> listeners) {
        RunListener all = RunListener.all(listeners.filter(Objects::nonNull).toList());
        if (usedHydraulics == null) {
            return simulation.runAhead(all);
        }
        try (HydraulicsReader source = new HydraulicsReader(usedHydraulics, simulation)) {
            return simulation.replay(source, all);
        }
    }

    /** Opens an output file, or returns null if the path is null. */
    private PendingFile open(Path path, int code) {
        if (path == null) {
            return null;
        }
        files.add(new PendingFile(path, code));
        return files.getLast();
    }

    @Override
    public void close() {
        files.forEach(PendingFile::close);
    }
}
