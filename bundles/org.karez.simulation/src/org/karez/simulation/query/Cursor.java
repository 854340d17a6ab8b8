package org.karez.simulation.query;

import java.util.List;
import org.karez.model.problem.Problem;

/** Goes through the tokens of one query. */
final class Cursor {
    final String query;
    private final List<Token> tokens;
    private int next;

    Cursor(String query) {
        this.query = query;
        tokens = Token.split(query);
    }

    /** The token so many after the next. */
    Token peek(int ahead) {
        return tokens.get(Math.min(next + ahead, tokens.size() - 1));
    }

    Token take() {
        Token token = peek(0);
        if (token.kind() == Token.Kind.UNCLOSED) {
            throw refusal(token, QueryFault.UNCLOSED.error());
        }
        next++;
        return token;
    }

    /** Takes the next token if it is a keyword or a sign. */
    boolean accept(String word) {
        boolean found = peek(0).is(word);
        next += found ? 1 : 0;
        return found;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw expected(take(), word);
        }
    }

    /** A word, a name or a text. The key names what is wanted, for the problem if it is none. */
    Token operand(String key) {
        Token token = take();
        if (token.kind() == Token.Kind.SIGN || token.kind() == Token.Kind.END || token.is("and") || token.is("or")) {
            throw expected(token, Query.TEXTS.get(key));
        }
        return token;
    }

    QueryException expected(Token found, String wanted) {
        return refusal(found, QueryFault.EXPECTED.error(wanted));
    }

    QueryException refusal(Token token, Problem problem) {
        return new QueryException(query, token, problem);
    }
}
