package org.karez.simulation.query;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.Statistic;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.UnitNames;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.simulation.variables.Variables;

/**
 * Reads one query.
 *
 * <pre>
 * query   = all-of {"or" all-of}
 * all-of  = term {"and" term}
 * term    = "not" term | "(" query ")" | "all" | "set" "(" name ")" | operand [test]
 * operand = variable ["at" time] | statistic "(" variable ")"
 * test    = relation (value | "[" variable "]" | variable) | "is" ["not"] "blank"
 *         | ["not"] ("in" "(" value {"," value} ")" | "between" value "and" value | "like" pattern)
 * </pre>
 */
final class Parser {
    static final Map<String, Statistic> STATISTICS = Map.of(
            "min",
            Statistic.MINIMUM,
            "minimum",
            Statistic.MINIMUM,
            "max",
            Statistic.MAXIMUM,
            "maximum",
            Statistic.MAXIMUM,
            "mean",
            Statistic.AVERAGE,
            "average",
            Statistic.AVERAGE,
            "range",
            Statistic.RANGE);
    private static final Map<String, IntPredicate> RELATIONS = Map.of(
            "=",
            order -> order == 0,
            "!=",
            order -> order != 0,
            "<",
            order -> order < 0,
            "<=",
            order -> order <= 0,
            ">",
            order -> order > 0,
            ">=",
            order -> order >= 0);
    private static final int LONGEST = 100_000;
    private static final int DEEPEST = 50;

    /** Where the query names each variable, and each selection set. */
    final Map<Token, ElementVariable> variables = new LinkedHashMap<>();

    final List<Token> sets = new ArrayList<>();
    final QueryValues values;
    boolean needsResults;

    private final Cursor cursor;
    private final VariableCatalogue catalogue;
    private final SetConditions known;
    private int depth;

    Parser(String query, VariableCatalogue catalogue, SetConditions known) {
        if (query.length() > LONGEST) {
            throw new ProblemException(QueryFault.TOO_LONG.error(LONGEST, DEEPEST));
        }
        this.catalogue = catalogue;
        this.known = known;
        cursor = new Cursor(query);
        values = new QueryValues(cursor, catalogue.network());
    }

    Condition whole() {
        Condition condition = anyOf();
        Token rest = cursor.take();
        if (rest.kind() != Token.Kind.END) {
            throw cursor.expected(rest, Query.TEXTS.get(rest.is(",") ? "expected.point" : "expected.joint"));
        }
        return condition;
    }

    private Condition anyOf() {
        return series("or", () -> series("and", this::term, Condition.Truth.NO), Condition.Truth.YES);
    }

    private Condition series(String joint, Supplier<Condition> part, Condition.Truth decisive) {
        List<Condition> parts = new ArrayList<>();
        do {
            parts.add(part.get());
        } while (cursor.accept(joint));
        return Condition.joined(parts, decisive);
    }

    private Condition term() {
        if (++depth > DEEPEST) {
            throw cursor.refusal(cursor.peek(0), QueryFault.TOO_LONG.error(LONGEST, DEEPEST));
        }
        Condition term;
        if (cursor.accept("not")) {
            term = term().negated();
        } else if (cursor.accept("(")) {
            term = anyOf();
            cursor.expect(")");
        } else if (cursor.accept("all")) {
            term = scope -> element -> Condition.Truth.YES;
        } else {
            term = cursor.peek(0).is("set") && cursor.peek(1).is("(") ? set() : test(operand());
        }
        depth--;
        return term;
    }

    private Condition set() {
        cursor.take();
        cursor.take();
        Token name = cursor.operand("expected.set");
        cursor.expect(")");
        sets.add(name);
        try {
            Query members = known.named(name.text());
            needsResults |= members.needsResults();
            return members.condition;
        } catch (ProblemException e) {
            throw cursor.refusal(name, e.problem());
        }
    }

    private Operand operand() {
        Statistic statistic = cursor.peek(1).is("(")
                ? STATISTICS.getOrDefault(cursor.peek(0).text().toLowerCase(Locale.ROOT), Statistic.NONE)
                : Statistic.NONE;
        if (statistic != Statistic.NONE) {
            cursor.take();
            cursor.take();
        }
        Token name = cursor.operand("expected.variable");
        ElementVariable variable = variable(name);
        if (statistic != Statistic.NONE) {
            cursor.expect(")");
        }
        long seconds = statistic == Statistic.NONE && cursor.accept("at") ? values.time() : -1;
        if ((statistic != Statistic.NONE || seconds >= 0) && !variable.isResult()) {
            throw cursor.refusal(name, QueryFault.NO_STATISTIC.error(variable.id()));
        }
        needsResults |= variable.isResult();
        return new Operand(variable, statistic, seconds, problem -> cursor.refusal(name, problem));
    }

    private ElementVariable variable(Token name) {
        try {
            variables.put(name, catalogue.named(name.text()));
            return variables.get(name);
        } catch (ProblemException e) {
            throw cursor.refusal(name, e.problem());
        }
    }

    private static Condition where(Operand operand, Predicate<Object> holds) {
        return scope -> operand.bind(scope)
                .andThen(value -> value == null ? Condition.Truth.UNKNOWN : Condition.Truth.of(holds.test(value)));
    }

    private static boolean isOrdered(ElementVariable variable) {
        return variable.type() == ElementVariable.Type.NUMBER || variable.type() == ElementVariable.Type.DATE;
    }

    private Condition test(Operand operand) {
        Token sign = cursor.peek(0);
        if (sign.kind() == Token.Kind.SIGN && RELATIONS.containsKey(sign.text())) {
            return comparison(operand, cursor.take());
        }
        if (cursor.accept("is")) {
            return cursor.accept("not") ? blank(operand).negated() : blank(operand);
        }
        if (Stream.of("not", "in", "between", "like").anyMatch(sign::is)) {
            return cursor.accept("not") ? membership(operand).negated() : membership(operand);
        }
        if (operand.variable().type() == ElementVariable.Type.YES_NO) {
            return where(operand, Boolean.TRUE::equals);
        }
        throw cursor.expected(cursor.take(), Query.TEXTS.get("expected.relation"));
    }

    private Condition blank(Operand operand) {
        cursor.expect("blank");
        return scope -> {
            Function<Element, Object> read = operand.bind(scope);
            return element -> !operand.variable().appliesTo(element)
                    ? Condition.Truth.UNKNOWN
                    : Condition.Truth.of(
                            Objects.toString(read.apply(element), "").isEmpty());
        };
    }

    private Condition comparison(Operand operand, Token sign) {
        ElementVariable variable = operand.variable();
        IntPredicate relation = RELATIONS.get(sign.text());
        requireComparable(isOrdered(variable) || sign.is("=") || sign.is("!="), operand, sign);
        Token next = cursor.peek(0);
        if (next.kind() == Token.Kind.NAME
                || (isOrdered(variable)
                        && next.kind() == Token.Kind.WORD
                        && Character.isLetter(next.text().charAt(0)))) {
            return comparison(operand, relation, operand(), sign);
        }
        if (sign.is("<") && next.is("0") && variable.equals(Variables.FLOW)) {
            throw cursor.refusal(next, QueryFault.NEGATIVE_FLOW.error());
        }
        ToIntFunction<Object> order = values.read(variable);
        return where(operand, value -> relation.test(order.applyAsInt(value)));
    }

    private Condition comparison(Operand left, IntPredicate relation, Operand right, Token sign) {
        requireComparable(left.variable().type() == right.variable().type(), left, sign);
        String own = left.variable().unit(catalogue.network(), null);
        String other = right.variable().unit(catalogue.network(), null);
        double factor = own.isEmpty() || other.isEmpty()
                ? 1
                : UnitNames.factor(other, own)
                        .orElseThrow(() -> cursor.refusal(
                                sign,
                                QueryFault.OTHER_UNIT.error(left.variable().id(), other, own)));
        return scope -> {
            Function<Element, Object> one = left.bind(scope);
            Function<Element, Object> two = right.bind(scope);
            return element -> {
                Object first = one.apply(element);
                Object second = two.apply(element);
                return first == null || second == null
                        ? Condition.Truth.UNKNOWN
                        : Condition.Truth.of(relation.test(
                                first instanceof Double number
                                        ? Double.compare(number + 0.0, factor * (Double) second + 0.0)
                                        : first.toString().compareTo(second.toString())));
            };
        };
    }

    private Condition membership(Operand operand) {
        ElementVariable variable = operand.variable();
        Token word = cursor.take();
        if (word.is("like")) {
            requireComparable(
                    variable.type() == ElementVariable.Type.TEXT || variable.type() == ElementVariable.Type.CHOICE,
                    operand,
                    word);
            String pattern = cursor.operand("expected.value").text().toLowerCase(Locale.ROOT);
            return where(operand, value -> QueryValues.fits((String) value, pattern));
        }
        if (word.is("between")) {
            requireComparable(isOrdered(variable), operand, word);
            ToIntFunction<Object> low = values.read(variable);
            cursor.expect("and");
            ToIntFunction<Object> high = values.read(variable);
            return where(operand, value -> low.applyAsInt(value) >= 0 && high.applyAsInt(value) <= 0);
        }
        if (!word.is("in")) {
            throw cursor.expected(word, "in, between, like");
        }
        cursor.expect("(");
        Set<String> texts = new HashSet<>();
        List<ToIntFunction<Object>> others = new ArrayList<>();
        do {
            if (variable.type() == ElementVariable.Type.TEXT) {
                texts.add(cursor.operand("expected.value").text().toLowerCase(Locale.ROOT));
            } else {
                others.add(values.read(variable));
            }
        } while (cursor.accept(","));
        cursor.expect(")");
        return where(
                operand,
                value -> (value instanceof String text && others.isEmpty())
                        ? texts.contains(text)
                        : others.stream().anyMatch(order -> order.applyAsInt(value) == 0));
    }

    private void requireComparable(boolean possible, Operand operand, Token sign) {
        if (!possible) {
            throw cursor.refusal(
                    sign,
                    QueryFault.NOT_COMPARABLE.error(
                            operand.variable().id(),
                            sign.text(),
                            Names.of(AttributeType.valueOf(
                                    operand.variable().type().name()))));
        }
    }
}
