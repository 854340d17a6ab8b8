package org.karez.toolkit;

import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.karez.io.file.FileFault;
import org.karez.io.format.ExistingFile;
import org.karez.model.Network;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;

/** The state that all function groups of one toolkit share: its files, and the model that is open. */
final class Session {
    final ReportFile report = new ReportFile();

    /** What the names of files are relative to. */
    Path folder = Path.of("");
    /** Null where no project is open. */
    OpenModel model;
    /** Null where none was named. */
    Path output;

    /** Receives the progress messages of a whole run; may be null. */
    Consumer<String> progress;

    OpenModel model() {
        ErrorCode.require(model != null, ErrorCode.NO_PROJECT);
        return model;
    }

    Network network() {
        return model().network;
    }

    SolverState solverState() {
        return model().solverState;
    }

    /** The model, for a change of its nodes or links. It throws while a solver is open. */
    OpenModel idleModel() {
        ErrorCode.require(!solverState().isOpen(), ErrorCode.SOLVING);
        return model;
    }

    /** Resolves a file name; null if the name is empty. */
    Path file(String name, int code) {
        try {
            return name == null || name.isEmpty() ? null : folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new ToolkitException(code);
        }
    }

    Path requiredFile(String name, int code) {
        Path file = file(name, code);
        ErrorCode.require(file != null, code);
        return file;
    }

    /** The model as it is now, ready to run. Any errors that prevent that are written to the report. */
    Simulation simulation() {
        List<Problem> errors = model().errors();
        if (!errors.isEmpty()) {
            report.write(writer -> writer.errors(errors));
            // EPANET has specific codes for too few nodes, for no tank or reservoir, and for only unconnected
            // junctions.
            int first = errors.getFirst().code();
            boolean own = first == 223 || first == 224 || errors.stream().allMatch(error -> error.code() == 233);
            throw new ToolkitException(own ? first : ErrorCode.UNSOLVABLE, errors);
        }
        return model.watch().simulation();
    }

    /** The run of the hydraulics that is under way, with the values that the model has now. */
    Stepper upToDateRun() {
        SolverState solverState = solverState();
        solverState.hydraulics.follow(simulation());
        solverState.gauges = solverState.hydraulics.gauges();
        return solverState.hydraulics;
    }

    /** Runs work that may fail on a file. The code is used for a problem that has none of its own. */
    <T> T guarded(int code, Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException e) {
            report.write(writer -> writer.errors(List.of(e.problem())));
            throw ToolkitException.of(e, code);
        } catch (UncheckedIOException e) {
            throw new ToolkitException(code, List.of(FileFault.UNWRITABLE.error(FileFault.reason(e.getCause()))));
        } finally {
            report.flush();
        }
    }

    void guard(int code, Runnable work) {
        guarded(code, () -> {
            work.run();
            return this;
        });
    }

    void tell(String stage, long time) {
        if (progress != null) {
            progress.accept(new Texts(Session.class).get("progress." + stage, Numbers.clock(time)));
        }
    }

    /** Refuses to write over a model or a project. The file may be null. */
    void requireNoModel(Path file, int code) {
        if (file != null) {
            guard(code, () -> ExistingFile.requireReplaceable(file, null));
        }
    }

    /** Reports those warnings that EPANET has no code for, unless the model has turned messages off. */
    void warnOf(List<Problem> problems) {
        if (network().getReport().isMessages()) {
            problems.stream()
                    .filter(problem -> !problem.isError() && problem.code() == 0)
                    .forEach(report::warn);
        }
    }
}
