package org.karez.io.format;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.karez.io.file.PendingFile;
import org.karez.io.text.Decimals;
import org.karez.io.text.Encoding;
import org.karez.io.text.TimeText;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;

/** The file, or the files, that a model is being written to. None appears until all are whole. */
public final class Output implements AutoCloseable {
    /** The parameter that names the encoding of a text file. */
    public static final String ENCODING = "encoding";
    /** The parameter that names the reporting time whose results are written. */
    public static final String TIME = "time";

    /** The parameter that lets a model or a project be replaced with another kind of content. */
    @Internal
    public static final String FORCE = "force";

    private final Format format;
    private final Path file;
    private final Arguments parameters;
    private final NetworkResults results;
    private final List<PendingFile> files = new ArrayList<>();
    private final List<OutputStream> streams = new ArrayList<>();
    private final List<Path> outdated = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();

    Output(Format format, Path file, Arguments parameters, NetworkResults results) {
        this.format = format;
        this.file = file;
        this.parameters = parameters;
        this.results = results;
    }

    public Path file() {
        return file;
    }

    public Arguments parameters() {
        return parameters;
    }

    public Optional<NetworkResults> results() {
        return Optional.ofNullable(results).filter(found -> found.periodCount() > 0);
    }

    /** The results at the time that the user names, or else the first. */
    public Optional<Period> period() {
        return results()
                .map(found ->
                        found.read(parameters.text(TIME).map(this::periodAt).orElse(0)));
    }

    private int periodAt(String time) {
        double hours = TimeText.parse(time, "", Decimals::parse).hours();
        if (Double.isNaN(hours) || TimeText.isTimeOfDay(time)) {
            throw failure(FormatFault.NOT_A_TIME.error(time));
        }
        int period = results.periodAt(Math.round(3600 * hours));
        if (period < 0) {
            throw failure(FormatFault.TIME_NOT_REPORTED.error(
                    time,
                    Numbers.shortClock(results.time(0)),
                    Numbers.shortClock(results.time(results.periodCount() - 1))));
        }
        return period;
    }

    /** The stream is buffered, and need not be closed. */
    public OutputStream open() {
        return open(file);
    }

    /** Another file that belongs to this one. */
    public OutputStream open(Path companion) {
        requireReplaceable(companion);
        files.add(new PendingFile(companion, 0));
        streams.add(new BufferedOutputStream(files.getLast().stream(), 1 << 16));
        return streams.getLast();
    }

    /** Removes a companion of the file being replaced, which would be wrong for the new one. */
    public void remove(Path companion) {
        requireReplaceable(companion);
        outdated.add(companion);
    }

    private void requireReplaceable(Path path) {
        if (parameters.text(FORCE).isEmpty()) {
            ExistingFile.requireReplaceable(path, format);
        }
    }

    /** The encoding that the user names, or else the one given. */
    public Encoding encoding(Encoding usual) {
        return parameters.charset(ENCODING).map(usual::changedTo).orElse(usual);
    }

    /** Writes the whole file. A character that the encoding lacks is an error. */
    public void write(String text, Encoding encoding) throws IOException {
        open().write(encoding.encode(text, file.toString()));
    }

    /** Writes the whole file, in UTF-8 unless the user names another encoding. */
    public void write(String text) throws IOException {
        write(text, encoding(Encoding.PLAIN));
    }

    /** Notes a warning. An error ends the writing. */
    public void report(Problem problem) {
        if (problem.isError()) {
            throw failure(problem);
        }
        warnings.add(placed(problem));
    }

    /** What to throw for a problem that ends the writing. */
    public ProblemException failure(Problem problem) {
        return new ProblemException(placed(problem));
    }

    private Problem placed(Problem problem) {
        return problem.location() == null ? problem.at(Location.of(file)) : problem;
    }

    List<Problem> commit() throws IOException {
        for (OutputStream stream : streams) {
            stream.flush();
        }
        files.forEach(PendingFile::sync);
        files.forEach(PendingFile::commit);
        for (Path path : outdated) {
            Files.deleteIfExists(path);
        }
        return List.copyOf(warnings);
    }

    @Override
    public void close() {
        files.forEach(PendingFile::close);
    }
}
