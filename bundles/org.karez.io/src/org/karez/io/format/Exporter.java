package org.karez.io.format;

import java.io.IOException;
import org.karez.model.Network;

/** Writes one file format. If it throws, or reports an error, no file changes. */
public interface Exporter {
    /** Must leave the model as it is. */
    void write(Network network, Output output) throws IOException;
}
