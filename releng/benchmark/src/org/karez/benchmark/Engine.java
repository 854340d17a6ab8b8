package org.karez.benchmark;

import java.nio.file.Path;

/** The work that is timed. Each method returns the nanoseconds that its part took, and leaves its set-up out. */
interface Engine extends AutoCloseable {
    /** From the file to a model that is ready to run. */
    long parse();

    /** Ordering the equations, and every hydraulic step. Nothing is saved. */
    long hydraulics();

    /** The Newton iterations of the last {@link #hydraulics}. */
    long iterations();

    /** Every quality step, on hydraulics that were solved before; water age if the model asks for no quality. */
    long quality();

    /** The model as it is, to a report and a binary output file. */
    long wholeProcess(Path report, Path results);

    @Override
    void close();
}
