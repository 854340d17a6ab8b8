package org.karez.io.format;

import java.io.IOException;
import org.karez.model.Network;

/** Reads one file format. A failure that ends the reading is a {@code ProblemException} or an {@code IOException}. */
public interface Importer {
    /** Whether a file with this beginning is of this format. A format with no signature is chosen by its extension. */
    default boolean recognises(Head head) {
        return false;
    }

    /** Returns the model that results, which is usually {@link Input#network()} with the file's content added. */
    Network read(Input input) throws IOException;
}
