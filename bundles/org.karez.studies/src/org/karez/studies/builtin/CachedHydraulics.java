package org.karez.studies.builtin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.karez.io.binary.HydraulicsReader;
import org.karez.io.binary.HydraulicsWriter;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** The hydraulics of one run in a scratch file, for runs of water quality. */
final class CachedHydraulics implements AutoCloseable {
    private final Path file;
    private final DoubleConsumer progress;

    CachedHydraulics(Simulation simulation, DoubleConsumer progress) {
        this.progress = progress;
        try {
            file = Files.createTempFile("karez-", ".hyd");
        } catch (IOException e) {
            throw FileFault.NO_SCRATCH.in(Path.of(System.getProperty("java.io.tmpdir")), FileFault.reason(e));
        }
        try (PendingFile pending = new PendingFile(file, 0)) {
            HydraulicsWriter writer = new HydraulicsWriter(pending::write, simulation);
            require(simulation.runAhead(RunListener.all(List.of(writer, following(simulation, state -> {})))));
            writer.finish();
            pending.commit();
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    void replay(Simulation simulation, Consumer<NetworkState> states) {
        try (HydraulicsReader source = new HydraulicsReader(file, simulation)) {
            require(simulation.replay(source, following(simulation, states)));
        }
    }

    private static void require(Outcome outcome) {
        outcome.problems().stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new ProblemException(problem);
        });
    }

    private RunListener following(Simulation simulation, Consumer<NetworkState> states) {
        return new RunListener() {
            @Override
            public void state(NetworkState state) {
                states.accept(state);
                progress.accept(Math.min(
                        (double) state.time()
                                / (double) Math.max(simulation.times().duration(), 1),
                        1));
            }
        };
    }

    @Override
    public void close() {
        file.toFile().delete();
    }
}
