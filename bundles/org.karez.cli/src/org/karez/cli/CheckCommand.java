package org.karez.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.karez.io.Project;
import org.karez.model.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code karez check}. */
@Command(name = "check")
final class CheckCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MODEL", descriptionKey = "model")
    Path model;

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Project project = Project.open(model);
        project.problems().forEach(console::report);
        long errors = project.problems().stream().filter(Problem::isError).count();
        long warnings = project.problems().size() - errors;
        console.out()
                .println(
                        project.problems().isEmpty()
                                ? Console.TEXTS.get("checked.clean", model)
                                : Console.TEXTS.get(
                                        "checked", model, Counts.of("error", errors), Counts.of("warning", warnings)));
        return errors == 0 ? Karez.DONE : Karez.FAILED;
    }
}
