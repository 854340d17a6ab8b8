package org.karez.cli;

import java.util.List;
import org.karez.io.Project;
import org.karez.model.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code karez check}. */
@Command(name = "check")
public final class CheckCommand extends BuiltinCommand {
    @Mixin
    ModelArgument model = new ModelArgument();

    @Override
    public Integer call() {
        Project project = model.open();
        List<Problem> problems = project.review();
        problems.forEach(console::report);
        long errors = problems.stream().filter(Problem::isError).count();
        long warnings = problems.size() - errors;
        console.out()
                .println(
                        problems.isEmpty()
                                ? Console.TEXTS.get("checked.clean", project.file())
                                : Console.TEXTS.get(
                                        "checked",
                                        project.file(),
                                        Plurals.of("error", errors),
                                        Plurals.of("warning", warnings)));
        return errors == 0 ? Karez.DONE : Karez.FAILED;
    }
}
