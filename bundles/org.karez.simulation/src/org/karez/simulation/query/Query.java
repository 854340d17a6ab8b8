package org.karez.simulation.query;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.SelectionSet;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;

/** A condition on nodes and links, such as {@code material = "CI" and year < 1950 and max(velocity) > 1.5}. */
public final class Query {
    static final Texts TEXTS = new Texts(Query.class);
    private static final Set<String> KEYWORDS =
            Set.of("and", "or", "not", "all", "in", "is", "at", "like", "between", "blank", "set");

    final Condition condition;
    private final String text;

    /** Null for a list. */
    private final Parser parsed;

    private Query(String text, Condition condition, Parser parsed) {
        this.text = text;
        this.condition = condition;
        this.parsed = parsed;
    }

    /** Throws a {@code ProblemException}, which is a {@link QueryException} if it has a place. */
    public static Query parse(String text, VariableCatalogue catalogue) {
        return parse(text, catalogue, new SetConditions(catalogue));
    }

    static Query parse(String text, VariableCatalogue catalogue, SetConditions sets) {
        Parser parser = new Parser(text, catalogue, sets);
        return new Query(text, parser.whole(), parser);
    }

    /** A query or, if the text is just the name of one, a selection set. */
    public static Query parseOrSet(String text, VariableCatalogue catalogue) {
        return SelectionSets.named(catalogue.network(), text.strip()).isPresent()
                ? new SetConditions(catalogue).named(text.strip())
                : parse(text, catalogue);
    }

    Query with(Condition other) {
        return new Query(text, other, parsed);
    }

    static Query ofList(SelectionSet set) {
        return new Query(
                "",
                scope -> {
                    Set<Element> members =
                            new HashSet<>(SetMembers.of(set, scope.catalogue().network()));
                    return element -> Condition.Truth.of(members.contains(element));
                },
                null);
    }

    /** Whether a text is meant as a query or a set, and not as a list of IDs of which some are wrong. */
    public static boolean isMeant(String text, VariableCatalogue catalogue) {
        List<Token> tokens = Token.split(text);
        return SelectionSets.named(catalogue.network(), text.strip()).isPresent()
                || tokens.stream()
                        .anyMatch(token -> token.kind() == Token.Kind.SIGN
                                ? !token.is(",")
                                : KEYWORDS.stream().anyMatch(token::is))
                || (tokens.size() == 2
                        && catalogue.find(tokens.getFirst().text()).isPresent());
    }

    public boolean needsResults() {
        return parsed != null && parsed.needsResults;
    }

    /** The variables that it names itself. */
    public List<ElementVariable> variables() {
        return parsed == null
                ? List.of()
                : parsed.variables.values().stream().distinct().toList();
    }

    /** Results that the scope cannot give are a {@code ProblemException}. */
    public Predicate<Element> in(Scope scope) {
        Function<Element, Condition.Truth> test = condition.bind(scope);
        return element -> test.apply(element) == Condition.Truth.YES;
    }

    /** The nodes, and then the links, that meet it. */
    public List<Element> select(Scope scope) {
        return ElementKinds.elementsOf(scope.catalogue().network()).stream()
                .filter(in(scope))
                .toList();
    }

    /** Its text with the unit after each number, so that it keeps its meaning when the model's units change. */
    public String withUnits() {
        StringBuilder spelt = new StringBuilder(text);
        parsed.values.impliedUnits.reversed().forEach((place, unit) -> spelt.insert(place, " " + unit));
        return spelt.toString();
    }

    String withVariableRenamed(String id, String name) {
        return replacing(
                parsed.variables.keySet().stream()
                        .filter(token -> parsed.variables.get(token).id().equals(id))
                        .toList(),
                nameOf(name));
    }

    String withSetRenamed(String before, String name) {
        return replacing(
                parsed.sets.stream()
                        .filter(token -> token.text().equalsIgnoreCase(before))
                        .toList(),
                quoted(name));
    }

    private String replacing(List<Token> tokens, String word) {
        StringBuilder changed = new StringBuilder(text);
        tokens.reversed().forEach(token -> changed.replace(token.start(), token.end(), word));
        return changed.toString();
    }

    /** A variable's ID as a query has it: in square brackets if it needs them. */
    public static String nameOf(String id) {
        return id.matches("\\p{L}[\\p{L}\\p{N}_.-]*") && !KEYWORDS.contains(id.toLowerCase(Locale.ROOT))
                ? id
                : "[" + id + "]";
    }

    public static String quoted(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }
}
