package org.karez.simulation.query;

import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.problem.Severity;

/** A problem at a place in a query. Its cause begins by naming that. */
public final class QueryException extends ProblemException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_EXCERPT = 24;

    private final int start;
    private final int end;

    QueryException(String query, Token token, Problem problem) {
        super(new Problem(
                Severity.ERROR, 0, placed(query, token, problem.cause()), problem.remedy(), null, null, null));
        start = token.start();
        end = token.end();
    }

    private static String placed(String query, Token token, String cause) {
        String rest = query.substring(token.start());
        return rest.isEmpty()
                ? Query.TEXTS.get("atEnd", cause)
                : Query.TEXTS.get(
                        "at",
                        token.start() + 1,
                        rest.length() > LONGEST_EXCERPT ? rest.substring(0, LONGEST_EXCERPT) + "..." : rest,
                        cause);
    }

    /** The index of the first character at fault. */
    public int start() {
        return start;
    }

    /** The index after the last. */
    public int end() {
        return end;
    }
}
