package org.karez.io;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.io.inp.OriginalTexts;
import org.karez.io.inp.ProblemMerger;
import org.karez.model.Network;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Languages;
import org.karez.simulation.results.NetworkResults;

/** A model as it was opened, with what is wrong with it. */
public final class Project {
    /** What a file that was added turned out to be, and what is wrong with it. */
    public record Addition(Format format, List<Problem> problems) {}

    private final Input input;
    private final Format format;
    private final Network network;
    private final List<Problem> readingProblems;
    private NetworkResults results;
    private List<Problem> problems;

    private Project(Input input, Format format) {
        this.input = input;
        this.format = format;
        network = format.read(input);
        readingProblems = new ArrayList<>(input.problems());
        results = input.results().orElse(null);
    }

    /** Opens a model, however broken. Throws a {@code ProblemException} only if the file cannot be read at all. */
    public static Project open(Path file) {
        return open(file, null, Arguments.NONE);
    }

    /** A format of null is found from the file's content. */
    public static Project open(Path file, Format format, Arguments parameters) {
        Input input = new Input(file, parameters, null);
        return new Project(input, format == null ? Formats.toRead(input) : format);
    }

    /** Adds what another file holds, such as a scenario, a map or results. */
    public Addition add(Path file, Arguments parameters) {
        Input added = new Input(file, parameters, network);
        Format itsFormat = Formats.toRead(added);
        itsFormat.read(added);
        results = added.results().orElse(results);
        problems = null;
        return new Addition(itsFormat, added.problems());
    }

    /** Activates one of the model's scenarios, or the base for null. */
    public void enter(String scenario) {
        Scenarios.enter(network, Scenarios.find(network, scenario));
        problems = scenario == null ? problems : null;
    }

    public Path file() {
        return input.file();
    }

    public Format format() {
        return format;
    }

    public Network network() {
        return network;
    }

    /** The results that came with the files, if any did. */
    public Optional<NetworkResults> results() {
        return Optional.ofNullable(results);
    }

    /** The encoding of the text that the model came from. */
    public Charset charset() {
        return OriginalTexts.encodingOf(network).charset();
    }

    /** What is wrong with the file itself. */
    public List<Problem> readingProblems() {
        return List.copyOf(readingProblems);
    }

    /** All that is wrong with the file and with the model as it was read, in the order of the lines. */
    public List<Problem> problems() {
        if (problems == null) {
            problems = ProblemMerger.of(readingProblems, network, this::locate);
        }
        return problems;
    }

    /** Its {@link #problems}, followed by the warnings that only a review looks for. */
    public List<Problem> review() {
        boolean read = readingProblems.stream().noneMatch(Problem::isError);
        return Stream.concat(
                        problems().stream(),
                        read ? Validation.review(network).stream().map(this::locate) : Stream.empty())
                .toList();
    }

    /** Its {@link #problems} in English, for EPANET's report, which is the same in every language. */
    List<Problem> problemsInEnglish() {
        if (Languages.code().equals("en")) {
            return problems();
        }
        return Languages.inEnglish(() -> {
            Project again = new Project(input.again(), format);
            again.enter(Scenarios.active(network));
            return again.problems();
        });
    }

    public boolean canRun() {
        return problems().stream().noneMatch(Problem::isError);
    }

    /** Gives a problem of the model its place in the file. */
    public Problem locate(Problem problem) {
        return input.locate(problem);
    }
}
