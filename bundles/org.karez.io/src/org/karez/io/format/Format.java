package org.karez.io.format;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.karez.extension.Declaration;
import org.karez.io.file.FileFault;
import org.karez.model.Network;
import org.karez.model.check.DanglingReferences;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.results.NetworkResults;

/** A file format, as a plug-in declares it. */
@Internal
public final class Format {
    /**
     * Something that the user may set.
     *
     * @param choices empty for free text
     */
    public record Parameter(String id, String label, List<String> choices, boolean forReading, boolean forWriting) {}

    private final Declaration declaration;

    Format(Declaration declaration) {
        this.declaration = declaration;
    }

    public String id() {
        return declaration.get("id");
    }

    public String name() {
        return declaration.text("name");
    }

    /** Its file extensions in lower case and without the dot, the usual one first. */
    public List<String> extensions() {
        return words(declaration.get("extensions").toLowerCase(Locale.ROOT));
    }

    public boolean canRead() {
        return !declaration.get("importer").isEmpty();
    }

    public boolean canWrite() {
        return !declaration.get("exporter").isEmpty();
    }

    /** Whether a file of it is a model, and not just data for one. */
    public boolean holdsNetwork() {
        return !declaration.get("content").equals("data");
    }

    /** Whether a file of it holds all that a simulation needs, so that a model may be kept in it. */
    public boolean holdsModel() {
        return declaration.get("content").equals("model");
    }

    public List<Parameter> parameters() {
        return declaration.children("parameter").stream()
                .map(each -> new Parameter(
                        each.get("id"),
                        each.text("label"),
                        words(each.get("choices")),
                        !each.get("for").equals("export"),
                        !each.get("for").equals("import")))
                .toList();
    }

    boolean isNamedBy(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions().stream().anyMatch(extension -> name.endsWith("." + extension));
    }

    /** Whether a file is of this format. A plug-in that fails here must not keep other formats' files from opening. */
    boolean recognises(Head head) {
        try {
            return canRead()
                    && declaration.call(
                            () -> declaration.create("importer", Importer.class).recognises(head));
        } catch (ProblemException e) {
            return false;
        }
    }

    public Network read(Input input) {
        if (!canRead()) {
            throw input.failure(FormatFault.CANNOT_READ.error(name()));
        }
        return declaration.call(() -> {
            try {
                return Objects.requireNonNull(
                        declaration.create("importer", Importer.class).read(input));
            } catch (EOFException e) {
                throw input.failure(FormatFault.DAMAGED.error(name()));
            } catch (IOException e) {
                throw FileFault.UNREADABLE.in(input.file(), FileFault.reason(e));
            }
        });
    }

    /**
     * Writes the whole file or, with a {@code ProblemException}, nothing. Returns the warnings.
     *
     * @param results null if there are none
     */
    public List<Problem> write(Network network, NetworkResults results, Path file, Arguments parameters) {
        if (!canWrite()) {
            throw new ProblemException(FormatFault.CANNOT_WRITE
                    .error(name(), Formats.writableExtensions())
                    .at(Location.of(file)));
        }
        DanglingReferences.in(network).stream().findFirst().ifPresent(problem -> {
            throw new ProblemException(problem.at(Location.of(file)));
        });
        return declaration.call(() -> {
            try (Output output = new Output(this, file, parameters, results)) {
                declaration.create("exporter", Exporter.class).write(network, output);
                return output.commit();
            } catch (IOException e) {
                throw FileFault.UNWRITABLE.in(file, FileFault.reason(e));
            }
        });
    }

    private static List<String> words(String text) {
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s*,\\s*"));
    }
}
