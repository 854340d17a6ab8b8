package org.karez.ui.query;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.QueryException;
import org.karez.ui.command.Commands;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/**
 * The nodes and links that a query finds in a model that is being edited.
 *
 * @param problem why the query cannot be answered; otherwise null
 * @param stale whether it reads results that an edit has outdated
 * @param start the index of the first character at fault, and end the index after the last. Both are -1 for no place
 */
public record Matches(List<Element> elements, Problem problem, boolean stale, int start, int end) {
    /** The text may also be the name of a selection set. A blank one finds all. */
    public static Matches of(String text, Draft draft) {
        if (text.isBlank()) {
            return new Matches(ElementKinds.elementsOf(draft.network()), null, false, -1, -1);
        }
        try {
            Query query = Query.parseOrSet(text, draft.catalogue());
            return new Matches(
                    query.select(draft.scope()), null, query.needsResults() && !draft.hasCurrentResults(), -1, -1);
        } catch (QueryException e) {
            return new Matches(List.of(), e.problem(), false, e.start(), e.end());
        } catch (ProblemException e) {
            return new Matches(List.of(), e.problem(), false, -1, -1);
        }
    }

    /** Those of some objects that were found, in the order given. */
    public List<EObject> among(List<EObject> objects) {
        Set<EObject> found = new HashSet<>(elements);
        return objects.stream().filter(found::contains).toList();
    }

    /** Such as "2 junctions, 1 pipe", or the problem with its remedy. */
    public String summary() {
        if (problem != null) {
            return problem.cause() + " " + problem.remedy();
        }
        return withStaleNote(elements.isEmpty() ? QueryField.TEXTS.get("nothing") : Category.count(elements));
    }

    public String withStaleNote(String text) {
        return stale ? QueryField.TEXTS.get("stale", text) : text;
    }

    /** Shows the summary, in red if it is a problem. */
    public void showIn(Label label) {
        label.setForeground((problem == null ? Theme.TEXT : Theme.ERROR).color());
        Widgets.setText(label, summary());
        label.setToolTipText(Commands.escaped(summary()));
    }
}
