package org.karez.io.format;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.extension.Extensions;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;

/** The formats of all plug-ins. */
@Internal
public final class Formats {
    /** EPANET's input file, which a file is taken for if nothing else claims it. */
    public static final String INP = "inp";

    private static final List<Format> ALL = Extensions.of("org.karez.io.formats", "format").stream()
            .map(Format::new)
            .sorted(Comparator.comparing(format -> !format.holdsModel()))
            .toList();

    private Formats() {}

    public static List<Format> all() {
        return ALL;
    }

    public static Format named(String id) {
        return ALL.stream()
                .filter(format -> format.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new ProblemException(FormatFault.UNKNOWN_FORMAT.error(
                        id, String.join(", ", ALL.stream().map(Format::id).toList()))));
    }

    /**
     * Finds a file's format by its content. The name decides only between formats that fit equally, or if none does.
     */
    public static Format toRead(Input input) {
        Head head = input.head();
        List<Format> named = ALL.stream()
                .filter(format -> format.canRead() && format.isNamedBy(input.file()))
                .toList();
        return Stream.concat(named.stream(), ALL.stream())
                .filter(format -> format.recognises(head))
                .findFirst()
                .orElseGet(() -> named.isEmpty() ? named(INP) : named.getFirst());
    }

    /** Finds the format to write by the file's extension. */
    public static Format toWrite(Path file) {
        return ALL.stream()
                .filter(format -> format.isNamedBy(file))
                .min(Comparator.comparing(format -> !format.canWrite()))
                .orElseThrow(() -> new ProblemException(FormatFault.UNKNOWN_EXTENSION
                        .error(writableExtensions())
                        .at(Location.of(file))));
    }

    static String writableExtensions() {
        return ALL.stream()
                .filter(format -> format.canWrite() && !format.extensions().isEmpty())
                .map(format -> "." + format.extensions().getFirst())
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
