package org.karez.io.inp;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.Element;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Thrown when an added network shares IDs with the model, and the user has not said how to resolve that. */
public final class IdClashes extends ProblemException {
    /** The parameter that resolves clashes: one choice for all, or a list such as {@code nodes:keep,links:rename}. */
    public static final String PARAMETER = "clashes";

    private static final long serialVersionUID = 1L;

    /** What becomes of an element whose ID the model has. */
    public enum Choice {
        /** The added element gets another ID. */
        RENAME,
        /** The model's element is kept, and the added one is dropped. */
        KEEP,
        /** The added element replaces the model's. */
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
