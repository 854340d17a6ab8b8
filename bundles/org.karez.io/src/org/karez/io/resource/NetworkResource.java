package org.karez.io.resource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.karez.io.file.InputFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.model.Network;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** A network as an EMF resource. Karez's formats work on files, so a stream passes through a scratch file. */
final class NetworkResource extends ResourceImpl {
    /** The ID of the format to save in if the URI has no extension. */
    private String loadedFormat = Formats.INP;

    NetworkResource(URI uri) {
        super(uri);
    }

    @Override
    protected void doLoad(InputStream stream, Map<?, ?> options) throws IOException {
        Map<String, String> parameters = parameters(options);
        if (file().isEmpty()) {
            // Only a file has a folder in which to look for the map that it names.
            parameters.put(Input.ALONE, "true");
        }
        Path scratch = Files.createTempFile("karez", ".input");
        try {
            Input input = new Input(new InputFile(name(), stream, scratch), new Arguments(parameters));
            Format format = Formats.toRead(input);
            getContents().add(format.read(input));
            loadedFormat = format.id();
            input.problems().forEach(this::report);
        } catch (ProblemException e) {
            throw failure(e.problem(), e);
        } finally {
            Files.deleteIfExists(scratch);
        }
    }

    /** EMF would empty the destination before the first byte is known, and a failure would then destroy it. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        Map<Object, Object> all = new HashMap<>(defaultSaveOptions == null ? Map.of() : defaultSaveOptions);
        all.putAll(options == null ? Map.of() : options);
        Optional<Path> file = file();
        if (file.isEmpty()) {
            // With this option EMF has all the bytes before it opens the destination.
            all.putIfAbsent(OPTION_SAVE_ONLY_IF_CHANGED, OPTION_SAVE_ONLY_IF_CHANGED_MEMORY_BUFFER);
            super.save(all);
        } else if (all.get(OPTION_SAVE_ONLY_IF_CHANGED) == null || differsFrom(file.get(), all)) {
            getErrors().clear();
            getWarnings().clear();
            Files.createDirectories(file.get().toAbsolutePath().getParent());
            write(file.get(), all, UnaryOperator.identity());
            setTimeStamp(Files.getLastModifiedTime(file.get()).toMillis());
            setModified(false);
        }
    }

    private boolean differsFrom(Path file, Map<?, ?> options) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        save(bytes, options);
        return !Files.isRegularFile(file) || !Arrays.equals(bytes.toByteArray(), Files.readAllBytes(file));
    }

    @Override
    protected void doSave(OutputStream stream, Map<?, ?> options) throws IOException {
        Path folder = Files.createTempDirectory("karez");
        try {
            Path scratch = folder.resolve(name().getFileName());
            write(scratch, options, problem -> problem.at(Location.of(name())));
            Files.copy(scratch, stream);
        } finally {
            try (Stream<Path> written = Files.list(folder)) {
                for (Path each : written.toList()) {
                    Files.delete(each);
                }
            }
            Files.delete(folder);
        }
    }

    private void write(Path file, Map<?, ?> options, UnaryOperator<Problem> locator) throws IOException {
        if (getContents().size() != 1 || !(getContents().getFirst() instanceof Network network)) {
            throw failure(ResourceFault.NOT_ONE_NETWORK.error().at(Location.of(name())), null);
        }
        try {
            Format format =
                    uri == null || uri.fileExtension() == null ? Formats.named(loadedFormat) : Formats.toWrite(file);
            List<Problem> problems = format.write(network, null, file, new Arguments(parameters(options)));
            problems.stream().map(locator).forEach(this::report);
        } catch (ProblemException e) {
            throw failure(locator.apply(e.problem()), e);
        }
    }

    /** The file that the URI stands for, after any mapping that the resource set has. */
    private Optional<Path> file() {
        return Optional.ofNullable(uri)
                .map(getURIConverter()::normalize)
                .filter(URI::isFile)
                .map(normal -> Path.of(normal.toFileString()));
    }

    /** What problems call the resource. A last segment is still encoded, so it is safe as the name of a file. */
    private Path name() {
        return file().orElseGet(() -> Path.of(
                uri == null || uri.lastSegment() == null || uri.lastSegment().isEmpty() ? "model" : uri.lastSegment()));
    }

    private static Map<String, String> parameters(Map<?, ?> options) {
        Map<String, String> parameters = new HashMap<>();
        if (options != null) {
            options.forEach((key, value) -> {
                if (key instanceof String id && value != null && !Boolean.FALSE.equals(value)) {
                    parameters.put(id, value.toString());
                }
            });
        }
        return parameters;
    }

    private void report(Problem problem) {
        (problem.isError() ? getErrors() : getWarnings()).add(new ProblemDiagnostic(problem));
    }

    private IOException failure(Problem problem, Throwable cause) {
        report(problem);
        return new IOException(problem.toString(), cause);
    }
}
