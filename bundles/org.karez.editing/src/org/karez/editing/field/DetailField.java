package org.karez.editing.field;

import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.editing.Draft;

/** A short summary of a value that has an editor of its own. */
final class DetailField extends Field {
    private final Function<EObject, Object> summary;

    DetailField(String key, Function<EObject, Object> summary) {
        super(key, Style.DETAIL);
        this.summary = summary;
    }

    /** The number of items in a list. */
    static Field count(EStructuralFeature list) {
        return new DetailField(list.getName(), object -> (double) ((List<?>) object.eGet(list)).size());
    }

    @Override
    public Object value(Draft draft, EObject object) {
        return summary.apply(object);
    }
}
