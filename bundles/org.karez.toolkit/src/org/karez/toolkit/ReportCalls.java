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
        Code.require(session.model != null && session.solving().results != null, Code.NO_RESULTS);
        SavedResults results = session.solving().results;
        Simulation simulation = session.simulation();
        Path other = session.file(session.network().getReport().getFile(), Code.REPORT_FILE);
        session.guard(Code.REPORT_UNSAVED, () -> {
            session.report.writer().layOutFor(session.network());
            boolean redirected = other != null && !other.equals(session.report.path());
            if (redirected) {
                FileRun.requireDifferent(
                        Arrays.asList(session.file(session.model.name, Code.INPUT_FILE), session.output, other));
            }
            if (redirected && !ExistingFile.mayTakeReport(other)) {
                session.report.warn(FileFault.TABLES_NOT_REDIRECTED.warning(other));
                redirected = false;
            }
            if (!redirected) {
                session.report.writer().tables(simulation, results.outcome, results.store);
                return;
            }
            try (PendingFile file = new PendingFile(other, Code.REPORT_FILE)) {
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
        Path file = session.requiredFile(filename, Code.REPORT_FILE);
        Path report = session.report.path();
        if (report == null) {
            return;
        }
        session.guard(Code.REPORT_FILE, () -> {
            FileRun.requireDifferent(report, file);
            ExistingFile.requireReplaceable(file, null);
            try (PendingFile copy = new PendingFile(file, Code.REPORT_FILE)) {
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
            throw new ToolkitException(Code.FORMAT, problems);
        }
    }

    /** {@link EN#NO_REPORT}, {@link EN#NORMAL_REPORT} or {@link EN#FULL_REPORT}, from the next run on. */
    public void setStatusReport(int level) {
        session.network().getReport().setStatus(Code.choice(StatusDetail.VALUES, level, Code.PARAMETER));
    }

    /** The place of an {@link EN#NODE} or {@link EN#LINK} in the saved results, from 1; zero if there are none. */
    public int getResultIndex(int objectType, int index) {
        OpenModel model = session.model();
        Code.require(objectType == EN.NODE || objectType == EN.LINK, Code.PARAMETER);
        int place = model.indexOf(objectType == EN.NODE ? model.node(index) : model.links.at(index));
        return model.solving.results == null && model.solving.hydraulics == null ? 0 : place;
    }
}
