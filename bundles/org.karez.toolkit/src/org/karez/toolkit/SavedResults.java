package org.karez.toolkit;

import java.util.List;
import org.karez.io.binary.ResultsWriter;
import org.karez.io.file.PendingFile;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.ResultStore;

/** The reporting periods of a run: for the report's tables, and for the output file if one is named. */
final class SavedResults implements AutoCloseable {
    private static final long MEMORY = 16 << 20;

    final ResultStore store = new ResultStore(MEMORY);
    /** Null until the run has ended. */
    Outcome outcome;

    private final PendingFile file;
    private final ResultsWriter writer;

    SavedResults(Session session, Simulation simulation) {
        file = session.output == null ? null : new PendingFile(session.output, ErrorCode.OUTPUT_FILE);
        writer = file == null ? null : new ResultsWriter(file, simulation, session.model.name, session.model.charset());
    }

    RunListener listener() {
        return writer == null ? store : RunListener.all(List.of(store, writer));
    }

    void finish(Outcome totals, int warning) {
        outcome = totals;
        if (writer != null) {
            writer.warned(warning);
            writer.finish(totals);
            file.commit();
        }
    }

    @Override
    public void close() {
        store.close();
        if (file != null) {
            file.close();
        }
    }
}
