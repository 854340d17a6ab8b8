package org.karez.editing.field;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.Draft;
import org.karez.io.text.TypedNumbers;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** One change to one field of many objects. */
public record GroupEdit(Field field, Operation operation, String operand) {
    /** All but the first are for numbers, and leave blanks blank. */
    public enum Operation {
        REPLACE,
        MULTIPLY,
        ADD;

        public String label() {
            return Field.TEXTS.get("operation." + name());
        }
    }

    /**
     * Changes all objects in one step. If one cannot be changed, it changes none and throws a {@code ProblemException}.
     */
    public void apply(Draft draft, List<? extends EObject> objects) {
        draft.edit(
                Field.TEXTS.get("groupEdit"),
                () -> objects.forEach(object -> work(draft, object).run()));
    }

    /** What is wrong with the edit for one object. */
    public Optional<Problem> check(Draft draft, EObject object) {
        try {
            work(draft, object);
            return Optional.empty();
        } catch (ProblemException e) {
            return Optional.of(e.problem());
        }
    }

    private Runnable work(Draft draft, EObject object) {
        try {
            if (operation == Operation.REPLACE) {
                return field.parse(draft, object, operand);
            }
            double number = TypedNumbers.parse(field.label(), operand);
            return operation == Operation.ADD
                    ? field.recalculation(draft, object, old -> old + number)
                    : field.scaling(draft, object, number);
        } catch (ProblemException e) {
            throw new ProblemException(e.problem().about(object), e);
        }
    }
}
