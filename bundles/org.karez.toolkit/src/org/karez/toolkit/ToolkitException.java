package org.karez.toolkit;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** A call failed, with one of EPANET's error codes. The project stays usable. */
public final class ToolkitException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final Texts TEXTS = new Texts(ToolkitException.class);
    private static final int FIRST_ERROR = 100;

    private final int code;

    ToolkitException(int code) {
        this(code, List.of());
    }

    ToolkitException(int code, List<Problem> causes) {
        super(Stream.concat(
                        describe(code).stream(),
                        causes.stream().filter(Problem::isError).limit(10).map(Problem::toString))
                .collect(Collectors.joining("\n")));
        this.code = code;
    }

    /** Converts a problem, with its own code or, if it has none, the one given. */
    static ToolkitException of(ProblemException failure, int otherwise) {
        int own = failure.problem().code();
        return new ToolkitException(own > FIRST_ERROR ? own : otherwise, List.of(failure.problem()));
    }

    static Optional<String> describe(int code) {
        return TEXTS.find("code." + code).map(text -> TEXTS.get(code < FIRST_ERROR ? "warning" : "error", code, text));
    }

    /** EPANET's number for the error. */
    public int code() {
        return code;
    }
}
