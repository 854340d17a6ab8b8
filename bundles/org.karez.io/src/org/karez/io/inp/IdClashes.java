package org.karez.io.inp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.Element;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** A network cannot join a model until the user says what is to become of the IDs that both have. */
public final class IdClashes extends ProblemException {
    /** The parameter that says so: one choice for all, or a list such as {@code nodes:keep,links:rename}. */
    public static final String PARAMETER = "clashes";

    private static final long serialVersionUID = 1L;

    /** What becomes of an element whose ID the model has. */
    public enum Choice {
        /** It is added under another ID. */
        RENAME,
        /** The model's own element takes its place. */
        KEEP,
        /** It takes the place of the model's. */
        REPLACE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final transient Map<EReference, List<Element>> elements;

    IdClashes(Problem problem, Map<EReference, List<Element>> elements) {
        super(problem);
        this.elements = elements;
    }

    /** The file's elements whose IDs are taken, by the model's list that they belong in. */
    public Map<EReference, List<Element>> elements() {
        return elements;
    }
}
