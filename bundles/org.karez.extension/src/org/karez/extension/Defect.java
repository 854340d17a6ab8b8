package org.karez.extension;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Something wrong with a plug-in or with a folder of them. The {@link Host} has the text for each kind.
 *
 * @param file the jar at fault, or null
 * @param details the values that the text names
 */
public record Defect(Kind kind, Path file, List<String> details) {
    /** The name of a kind is the key of its text. */
    public enum Kind {
        BAD_DESCRIPTOR,
        NOT_A_JAR,
        NOT_A_PLUGIN,
        LOADED_ALREADY,
        UNRESOLVED,
        NO_FOLDER;

        Defect in(Path file, Object... details) {
            return new Defect(
                    this, file, Stream.of(details).map(String::valueOf).toList());
        }
    }
}
