package org.karez.cli;

import java.nio.file.Path;
import java.util.Map;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The model that a command works on. */
final class ModelArgument {
    @Parameters(index = "0", paramLabel = "MODEL", descriptionKey = "model")
    Path file;

    @Option(names = "--encoding", paramLabel = "NAME", descriptionKey = "encoding")
    String encoding;

    @Option(names = "--scenario", paramLabel = "NAME", descriptionKey = "scenario")
    String scenario;

    Project open() {
        Project project =
                Project.open(file, null, new Arguments(encoding == null ? Map.of() : Map.of(Input.ENCODING, encoding)));
        project.enter(scenario);
        return project;
    }
}
