package org.karez.api;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Something is wrong with a file, a model or what was asked of it. The message has each cause and its remedy. */
public final class ModelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Problem> problems;

    ModelException(List<Problem> problems) {
        super(problems.stream().limit(20).map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    static void requireNoError(List<Problem> problems) {
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new ModelException(problems.stream().filter(Problem::isError).toList());
        }
    }

    static <T> T guarded(Supplier<T> work) {
        try {
            return work.get();
        } catch (ProblemException e) {
            throw new ModelException(List.of(e.problem()));
        }
    }

    public List<Problem> problems() {
        return problems;
    }
}
