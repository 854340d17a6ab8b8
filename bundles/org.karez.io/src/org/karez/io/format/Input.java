package org.karez.io.format;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.karez.io.file.InputFile;
import org.karez.io.text.DecodedText;
import org.karez.io.text.Decoder;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.extension.Internal;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.results.NetworkResults;

/** A file that is being read, the model that it goes into, and what was found on the way. */
public final class Input {
    /** The parameter that names the encoding of a text file. */
    public static final String ENCODING = "encoding";
    /** The parameter that names an encoding to prefer, where the file leaves it to a guess. */
    public static final String LIKELY_ENCODING = "likely-encoding";

    /** The parameter that forbids reading any other file, such as a map that the model names. */
    @Internal
    public static final String ALONE = "alone";

    private final InputFile file;
    private final Arguments parameters;
    private final Network network;
    private final boolean added;
    private final List<Problem> problems;
    private UnaryOperator<Problem> locator = UnaryOperator.identity();
    private NetworkResults results;

    /** For a file that is added to a model or, if that is null, opened on its own. */
    @Internal
    public Input(Path file, Arguments parameters, Network existing) {
        this(
                new InputFile(file),
                parameters,
                existing == null ? Networks.create() : existing,
                existing != null,
                new ArrayList<>());
    }

    /** For a file that is opened on its own. */
    @Internal
    public Input(InputFile file, Arguments parameters) {
        this(file, parameters, Networks.create(), false, new ArrayList<>());
    }

    private Input(InputFile file, Arguments parameters, Network network, boolean added, List<Problem> problems) {
        this.file = file;
        this.parameters = parameters;
        this.network = network;
        this.added = added;
        this.problems = problems;
    }

    /** The same bytes, to be read into a new model. */
    @Internal
    public Input again() {
        return new Input(file, parameters, Networks.create(), false, new ArrayList<>());
    }

    /** The file's path as the user gave it. */
    public Path file() {
        return file.name();
    }

    /** Where its bytes can be read any number of times, even if it is a pipe. */
    public Path content() {
        return file.content();
    }

    public Arguments parameters() {
        return parameters;
    }

    /** The model to add to, which is new and empty unless the file {@link #isAdded}. */
    public Network network() {
        return network;
    }

    public boolean isAdded() {
        return added;
    }

    public Head head() {
        return new Head(file.first(Head.BYTES));
    }

    /** Refuses a file that is past the limit of size, as {@link #bytes} does. */
    public void requireSmall() {
        file.requireSmall();
    }

    public byte[] bytes() {
        return file.bytes();
    }

    /** An upper bound on the number of lines. It is found without holding the file in memory. */
    public int lineCount() {
        return file.lineCount();
    }

    /** The file as text, in the encoding that the user names or else the one that it seems to have. */
    public DecodedText text() {
        file.lineCount();
        return decode(bytes(), this::report);
    }

    /** As {@link #text}, for text that is not in lines, or is within a binary file. */
    public DecodedText decode(byte[] bytes) {
        return decode(bytes, problem -> report(problem.at(null)));
    }

    private DecodedText decode(byte[] bytes, Consumer<Problem> warnings) {
        Decoder decoder = new Decoder(file().toString(), warnings);
        return parameters
                .charset(ENCODING)
                .map(charset -> decoder.decode(bytes, charset))
                .orElseGet(() -> decoder.detect(
                        bytes, parameters.charset(LIKELY_ENCODING).orElse(null)));
    }

    /** A file in the same folder that belongs with this one. The case of its name is ignored. */
    public Optional<Input> companion(String name) {
        if (parameters.text(ALONE).isPresent()) {
            return Optional.empty();
        }
        return InputFile.sibling(file(), name)
                .map(path -> new Input(new InputFile(path), parameters, network, true, problems));
    }

    /** Notes a problem, and goes on. One with no location is given the file's. */
    public void report(Problem problem) {
        problems.add(placed(problem));
    }

    /** What to throw for a problem that ends the reading. */
    public ProblemException failure(Problem problem) {
        return new ProblemException(placed(problem));
    }

    /** A line of the file, from 1. */
    public Location line(int line) {
        return new Location(file().toString(), line, "");
    }

    private Problem placed(Problem problem) {
        return problem.location() == null ? problem.at(Location.of(file())) : problem;
    }

    @Internal
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** Says how to find the place in this file of a problem that is found in the model later. */
    @Internal
    public void locateWith(UnaryOperator<Problem> finder) {
        locator = finder;
    }

    @Internal
    public Problem locate(Problem problem) {
        return placed(locator.apply(problem));
    }

    /** Passes on the results that the file holds. */
    @Internal
    public void offer(NetworkResults found) {
        results = found;
    }

    @Internal
    public Optional<NetworkResults> results() {
        return Optional.ofNullable(results);
    }
}
