package org.karez.simulation.query;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.karez.model.SelectionSet;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.simulation.variables.VariableCatalogue;

/** The selection sets that one query names, directly or through others. Each is read once, and none may name itself. */
final class SetConditions {
    private static final int DEEPEST = 20;

    private final VariableCatalogue catalogue;
    private final Map<SelectionSet, Query> read = new HashMap<>();
    private final Set<SelectionSet> open = new HashSet<>();

    SetConditions(VariableCatalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** Throws a {@code ProblemException}. */
    Query named(String name) {
        SelectionSet set = SelectionSets.named(catalogue.network(), name)
                .orElseThrow(() -> new ProblemException(QueryFault.NO_SUCH_SET.error(Names.shortened(name))));
        if (!read.containsKey(set)) {
            if (!open.add(set) || open.size() > DEEPEST) {
                throw new ProblemException(QueryFault.CIRCULAR_SET.error(set.getName(), DEEPEST));
            }
            read.put(set, set.getQuery() == null ? Query.ofList(set) : parse(set));
            open.remove(set);
        }
        return read.get(set);
    }

    private Query parse(SelectionSet set) {
        try {
            Query query = Query.parse(set.getQuery(), catalogue, this);
            return query.with(scope -> {
                try {
                    return query.condition.bind(scope);
                } catch (QueryException e) {
                    throw faulty(set, e);
                }
            });
        } catch (QueryException e) {
            throw faulty(set, e);
        }
    }

    private static ProblemException faulty(SelectionSet set, QueryException cause) {
        return new ProblemException(
                QueryFault.FAULTY_SET.error(
                        set.getName(), cause.problem().cause(), cause.problem().remedy()),
                cause);
    }
}
