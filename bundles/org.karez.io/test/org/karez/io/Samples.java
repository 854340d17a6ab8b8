package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** The networks that tests share, and the way to run one into files. */
public final class Samples {
    public static final Path FOLDER = Path.of("test", "networks");
    public static final Path EXAMPLES = Path.of("..", "..", "examples");

    private Samples() {}

    /** The names, without their ending, of the files that have it. */
    public static List<String> with(String ending) {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .map(name -> name.substring(0, name.length() - ending.length()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(String name) {
        return read(FOLDER.resolve(name + ".inp"));
    }

    public static String town() {
        return read(EXAMPLES.resolve("town.inp"));
    }

    /** A sample with more lines at its end. */
    public static String text(String name, String more) {
        return text(name).replace("[END]", more + "\n[END]");
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Outcome run(Path model, Path report, Path results) {
        Project project = Project.open(model);
        assertThat(project.problems()).noneMatch(Problem::isError);
        try (FileRun files = new FileRun(project, report, results)) {
            return files.run(new Simulation(project.network()), new RunListener() {}, problem -> {});
        }
    }
}
