package org.karez.model.problem;

import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/** Takes what a {@link ModelCheck} finds. */
public final class ProblemSink implements Consumer<Problem> {
    private final BiConsumer<Problem, QuickFix> receiver;

    /** The receiver is given null for a problem that has no quick fix. */
    public ProblemSink(BiConsumer<Problem, QuickFix> receiver) {
        this.receiver = receiver;
    }

    @Override
    public void accept(Problem problem) {
        receiver.accept(problem, null);
    }

    /** The problem must have a subject. */
    public void accept(Problem problem, QuickFix fix) {
        Objects.requireNonNull(problem.subject(), "A quick fix needs a subject");
        receiver.accept(problem, fix);
    }

    /** A warning about a part of the model, for {@link #accept}. */
    public static Problem warning(EObject subject, String cause, String remedy) {
        return new Problem(Severity.WARNING, 0, cause, remedy, null, subject, null);
    }
}
