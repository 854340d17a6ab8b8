package org.karez.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.io.file.InputFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.io.inp.OriginalTexts;
import org.karez.io.report.ReportWriter;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.extension.PluginProblems;
import org.karez.model.fitting.ComponentType;
import org.karez.model.problem.Problem;

/** Opening, saving and closing a project; its titles, comments, tags and counts. */
public final class ProjectCalls {
    /** The three lines of a title. */
    public record Title(String line1, String line2, String line3) {
        private List<String> filled() {
            return Stream.of(line1, line2, line3)
                    .filter(line -> !line.isEmpty())
                    .toList();
        }
    }

    private static final int TITLE_LINES = 3;
    /** As in EPANET, these errors of a model wait until a solver is opened, so that a program can still fix them. */
    private static final Set<Integer> DEFERRED = Set.of(223, 224, 225, 226, 227, 230, 231, 233);

    private final Session session;
    private final HydraulicCalls hydraulics;
    private final QualityCalls quality;
    private final ReportCalls reporting;

    ProjectCalls(Session session, HydraulicCalls hydraulics, QualityCalls quality, ReportCalls reporting) {
        this.session = session;
        this.hydraulics = hydraulics;
        this.quality = quality;
        this.reporting = reporting;
    }

    /** Names the folder that the names of files are relative to. At first it is the working folder. */
    public void workIn(Path folder) {
        session.folder = folder;
    }

    /** The encoding of the open project's file, in which its IDs' lengths are counted; else UTF-8. */
    public Charset charset() {
        return session.model == null ? UTF_8 : session.model.charset();
    }

    /**
     * Opens, solves, reports and closes, as {@code ENepanet} does. Returns the last warning's code, or zero.
     *
     * @param progress receives progress messages; may be null
     */
    public int runProject(String inputFile, String reportFile, String outputFile, Consumer<String> progress) {
        session.progress = progress;
        try {
            session.tell("reading", 0);
            open(inputFile, reportFile, outputFile);
            int warning = session.solverState().usesFile() ? 0 : hydraulics.solveH();
            quality.solveQ();
            session.tell("report", 0);
            reporting.report();
            return warning;
        } finally {
            session.progress = null;
            close();
        }
    }

    /** Begins an empty project, with one of the flow units and one of the head loss formulas of {@link EN}. */
    public void init(String reportFile, String outputFile, int flowUnits, int headLossFormula) {
        Network network = Networks.create();
        network.getHydraulics().setFlowUnits(ErrorCode.choice(FlowUnits.VALUES, flowUnits, ErrorCode.PARAMETER));
        network.getHydraulics()
                .setHeadLossFormula(ErrorCode.choice(HeadLossFormula.VALUES, headLossFormula, ErrorCode.PARAMETER));
        openFiles(null, reportFile, outputFile);
        session.model = new OpenModel(network, "", false);
    }

    /**
     * Opens a model: an INP file, or any other that Karez reads. Its errors are listed in the report.
     *
     * @param reportFile empty for standard output
     * @param outputFile empty for no binary output file
     */
    public void open(String inputFile, String reportFile, String outputFile) {
        load(inputFile, reportFile, outputFile, false);
    }

    /** As {@link #open}, but a model with errors stays open, with all that could be read, after error 200. */
    public void openX(String inputFile, String reportFile, String outputFile) {
        load(inputFile, reportFile, outputFile, true);
    }

    private void load(String inputFile, String reportFile, String outputFile, boolean despiteErrors) {
        Path input = session.requiredFile(inputFile, ErrorCode.INPUT_FILE);
        openFiles(input, reportFile, outputFile);
        Stream.concat(PluginProblems.ofLoading().stream(), ComponentType.problems().stream())
                .forEach(session.report::warn);
        Project project = session.guarded(ErrorCode.INPUT, () -> Project.open(input));
        boolean refused = project.readingProblems().stream().anyMatch(Problem::isError)
                || project.problems().stream()
                        .anyMatch(problem -> problem.isError() && !DEFERRED.contains(problem.code()));
        if (!refused || despiteErrors) {
            session.model = new OpenModel(project.network(), inputFile, project.canRun());
        }
        if (refused) {
            session.report.write(writer -> writer.refusal(project.problems()));
            throw new ToolkitException(ErrorCode.INPUT, project.problems());
        }
        session.report.writer().layOutFor(project.network());
        if (project.canRun()) {
            session.report.write(writer -> writer.summary(session.simulation(), inputFile));
        }
        session.warnOf(project.problems());
        session.report.write(ReportWriter::begun);
        HydraulicOptions options = project.network().getHydraulics();
        if (options.getFileUse() == HydraulicsFileUse.USE) {
            Path named = session.requiredFile(options.getFile(), ErrorCode.HYDRAULICS_FILE);
            hydraulics.use(
                    Files.exists(named)
                            ? named
                            : InputFile.sibling(input, options.getFile()).orElse(named));
        }
    }

    private void openFiles(Path input, String reportFile, String outputFile) {
        close();
        Path report = session.file(reportFile, ErrorCode.REPORT_FILE);
        Path output = session.file(outputFile, ErrorCode.OUTPUT_FILE);
        session.guard(ErrorCode.SAME_FILES, () -> FileRun.requireDifferent(Arrays.asList(input, report, output)));
        ErrorCode.require(input == null || Files.isReadable(input), ErrorCode.INPUT_FILE);
        session.requireNoModel(report, ErrorCode.REPORT_FILE);
        session.requireNoModel(output, ErrorCode.OUTPUT_FILE);
        session.report.open(report);
        session.output = output;
    }

    /** Closes the project and its files. Another may then be opened. */
    public void close() {
        try {
            if (session.model != null) {
                session.model.solverState.forget();
                session.report.write(ReportWriter::ended);
            }
        } finally {
            session.model = null;
            session.report.close();
        }
    }

    /**
     * Writes the model as an INP file. One that came from such a file keeps its layout and its comments. The report
     * names what the file cannot hold, and what will keep it from opening. A project file is never replaced.
     */
    public void saveInpFile(String filename) {
        Network network = session.network();
        Path file = session.requiredFile(filename, ErrorCode.INPUT_FILE);
        session.guard(ErrorCode.INPUT_FILE, () -> {
            Formats.named(Formats.INP)
                    .write(network, null, file, Arguments.NONE)
                    .forEach(session.report::warn);
        });
        session.model.watch().errors().stream()
                .filter(OpenModel::onlyInFiles)
                .forEach(error -> session.report.warn("save.refused", filename, error.cause(), error.remedy()));
    }

    public Title getTitle() {
        if (session.model().title != null) {
            return session.model.title;
        }
        List<String> lines = session.network().getTitle();
        IntFunction<String> line = i -> i < lines.size() ? lines.get(i) : "";
        return new Title(line.apply(0), line.apply(1), line.apply(2));
    }

    /** Sets the three lines of the title. Notes after the third line are kept. */
    public void setTitle(String line1, String line2, String line3) {
        List<String> title = session.network().getTitle();
        UnaryOperator<String> line = text -> Objects.toString(oneLine(text), "");
        int heading = session.model.title == null
                ? TITLE_LINES
                : session.model.title.filled().size();
        session.model.title = new Title(line.apply(line1), line.apply(line2), line.apply(line3));
        Networks.refill(
                title,
                Stream.concat(
                                session.model.title.filled().stream(),
                                title.stream().skip(heading))
                        .toList());
    }

    /** The comment of an {@link EN#NODE}, {@link EN#LINK}, {@link EN#TIMEPAT} or {@link EN#CURVE}. */
    public String getComment(int objectType, int index) {
        Element element = element(objectType, index);
        String description = Objects.toString(element.getDescription(), "");
        return element instanceof Curve curve
                ? session.model.curveComments.getOrDefault(curve, description)
                : description;
    }

    public void setComment(int objectType, int index, String comment) {
        Element element = element(objectType, index);
        if (element instanceof Curve curve) {
            session.model.curveComments.put(curve, Objects.toString(oneLine(comment), ""));
            OriginalTexts.describe(curve, oneLine(comment));
        } else {
            element.setDescription(oneLine(comment));
        }
    }

    /** The tag of an {@link EN#NODE} or an {@link EN#LINK}. */
    public String getTag(int objectType, int index) {
        Element element = element(objectType, index);
        return Objects.toString(element.eGet(tagOf(element)), "");
    }

    public void setTag(int objectType, int index, String tag) {
        Element element = element(objectType, index);
        element.eSet(tagOf(element), oneLine(tag));
    }

    private static EAttribute tagOf(Element element) {
        ErrorCode.require(element instanceof Node || element instanceof Link, ErrorCode.PARAMETER);
        return element instanceof Node ? Literals.NODE__TAG : Literals.LINK__TAG;
    }

    private Element element(int objectType, int index) {
        OpenModel model = session.model();
        return switch (objectType) {
            case EN.NODE ->
                index > model.junctions.size()
                        ? ErrorCode.item(model.storages.all(), index - model.junctions.size(), ErrorCode.PARAMETER)
                        : ErrorCode.item(model.junctions.all(), index, ErrorCode.PARAMETER);
            case EN.LINK -> ErrorCode.item(model.links.all(), index, ErrorCode.PARAMETER);
            case EN.TIMEPAT -> ErrorCode.item(model.patterns.all(), index, ErrorCode.PARAMETER);
            case EN.CURVE -> ErrorCode.item(model.curves.all(), index, ErrorCode.PARAMETER);
            default -> throw new ToolkitException(ErrorCode.PARAMETER);
        };
    }

    /** Null for no text. */
    static String oneLine(String text) {
        return text == null || text.isBlank() ? null : text.replaceAll("\\R", " ");
    }

    /** The number of objects of one of the count types of {@link EN}, such as {@link EN#NODECOUNT}. */
    public int getCount(int what) {
        OpenModel model = session.model();
        return switch (what) {
            case EN.NODECOUNT -> model.nodeCount();
            case EN.TANKCOUNT -> model.storages.size();
            case EN.LINKCOUNT -> model.links.size();
            case EN.PATCOUNT -> model.patterns.size();
            case EN.CURVECOUNT -> model.curves.size();
            case EN.CONTROLCOUNT -> model.controls.all().size();
            case EN.RULECOUNT -> model.network.getRules().size();
            default -> throw new ToolkitException(ErrorCode.PARAMETER);
        };
    }
}
