package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.karez.io.FileRun;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.io.format.ExistingFile;
import org.karez.io.inp.InpReader;
import org.karez.io.report.ReportWriter;
import org.karez.model.StatusDetail;
import org.karez.model.problem.Problem;
import org.karez.simulation.Simulation;

/** The report file. */
public final class ReportCalls {
    private final Session session;

    ReportCalls(Session session) {
        this.session = session;
    }

    /** Sends the report's lines to a callback instead of its file. Null ends that. */
    public void setReportCallback(Consumer<String> callback) {
        session.report.callback = callback;
    }

    public void writeLine(String line) {
        session.model();
        session.report.write(writer -> writer.line(Objects.toString(line, "")));
    }

    /** Writes the tables of the saved results, as the report's options ask. */
    public void report() {
        ErrorCode.require(session.model != null && session.solverState().results != null, ErrorCode.NO_RESULTS);
        SavedResults results = session.solverState().results;
        Simulation simulation = session.simulation();
        Path other = session.file(session.network().getReport().getFile(), ErrorCode.REPORT_FILE);
        session.guard(ErrorCode.REPORT_UNSAVED, () -> {
            session.report.writer().layOutFor(session.network());
            boolean redirected = other != null && !other.equals(session.report.path());
            if (redirected) {
                FileRun.requireDifferent(
                        Arrays.asList(session.file(session.model.name, ErrorCode.INPUT_FILE), session.output, other));
            }
            if (redirected && !ExistingFile.mayTakeReport(other)) {
                session.report.warn(FileFault.TABLES_NOT_REDIRECTED.warning(other));
                redirected = false;
            }
            if (!redirected) {
                session.report.writer().tables(simulation, results.outcome, results.store);
                return;
            }
            try (PendingFile file = new PendingFile(other, ErrorCode.REPORT_FILE)) {
                ReportWriter writer = new ReportWriter(file::write);
                writer.layOutFor(session.network());
                writer.banner();
                writer.summary(simulation, session.model.name);
                writer.tables(simulation, results.outcome, results.store);
                writer.flush();
                file.commit();
            }
        });
    }

    /** Copies the report as it is now. */
    public void copyReport(String filename) {
        Path file = session.requiredFile(filename, ErrorCode.REPORT_FILE);
        Path report = session.report.path();
        if (report == null) {
            return;
        }
        session.guard(ErrorCode.REPORT_FILE, () -> {
            FileRun.requireDifferent(report, file);
            ExistingFile.requireReplaceable(file, null);
            try (PendingFile copy = new PendingFile(file, ErrorCode.REPORT_FILE)) {
                Files.copy(report, copy.stream());
                copy.commit();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Empties the report, except for its banner. */
    public void clearReport() {
        session.report.clear();
    }

    /** Puts all of the report's options back to their defaults. */
    public void resetReport() {
        session.network().setReport(eINSTANCE.createReportOptions());
    }

    /** Takes one line of a [REPORT] section, such as {@code NODES ALL}. */
    public void setReport(String line) {
        List<Problem> problems = InpReader.applyReportLine(session.network(), Objects.toString(line, ""));
        if (line == null
                || line.isBlank()
                || problems.stream().anyMatch(problem -> problem.isError() || problem.code() > 0)) {
            throw new ToolkitException(ErrorCode.FORMAT, problems);
        }
    }

    /** {@link EN#NO_REPORT}, {@link EN#NORMAL_REPORT} or {@link EN#FULL_REPORT}, from the next run on. */
    public void setStatusReport(int level) {
        session.network().getReport().setStatus(ErrorCode.choice(StatusDetail.VALUES, level, ErrorCode.PARAMETER));
    }

    /** The place of an {@link EN#NODE} or {@link EN#LINK} in the saved results, from 1; zero if there are none. */
    public int getResultIndex(int objectType, int index) {
        OpenModel model = session.model();
        ErrorCode.require(objectType == EN.NODE || objectType == EN.LINK, ErrorCode.PARAMETER);
        int place = model.indexOf(objectType == EN.NODE ? model.node(index) : model.links.at(index));
        return model.solverState.results == null && model.solverState.hydraulics == null ? 0 : place;
    }
}
