package org.karez.simulation.query;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.ElementKinds;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.simulation.variables.VariableCatalogue;

/** What may be typed at a place in a query. */
public final class Completions {
    private static final int MOST_VALUES = 50;

    /**
     * A text that replaces the query from a place up to the caret.
     *
     * @param note what it is, in the user's language; it may be empty
     */
    public record Completion(String text, String note, int start) {}

    private final VariableCatalogue catalogue;
    private final int start;

    private Completions(VariableCatalogue catalogue, int start) {
        this.catalogue = catalogue;
        this.start = start;
    }

    public static List<Completion> at(String query, int caret, VariableCatalogue catalogue) {
        List<Token> before = new ArrayList<>(Token.split(query.substring(0, caret)));
        before.removeLast();
        boolean begun = !before.isEmpty()
                && before.getLast().end() == caret
                && (before.getLast().kind() == Token.Kind.WORD
                        || before.getLast().kind() == Token.Kind.UNCLOSED);
        Token partial = begun ? before.removeLast() : new Token(Token.Kind.WORD, "", caret, caret);
        String typed = partial.text().toLowerCase(Locale.ROOT);
        return new Completions(catalogue, partial.start())
                .after(before)
                .filter(each -> each.text().toLowerCase(Locale.ROOT).contains(typed)
                        || each.note().toLowerCase(Locale.ROOT).startsWith(typed))
                .sorted(Comparator.comparing(each -> !each.text()
                        .replaceFirst("^[\"\\[]", "")
                        .toLowerCase(Locale.ROOT)
                        .startsWith(typed)))
                .toList();
    }

    /** Only the test that is being typed matters, which begins after the last {@code and} or {@code or}. */
    private Stream<Completion> after(List<Token> all) {
        int first = all.size();
        while (first > 0
                && !all.get(first - 1).is("or")
                && !(all.get(first - 1).is("and") && !isWithinBetween(all, first - 1))) {
            first--;
        }
        List<Token> test = all.subList(first, all.size()).stream()
                .dropWhile(token -> token.is("not") || token.is("("))
                .toList();
        if (test.isEmpty()) {
            return Stream.concat(
                    variables(variable -> true),
                    Stream.concat(sets(), words("min(", "max(", "mean(", "range(", "not ")));
        }
        boolean statistic = test.size() > 1
                && test.get(1).is("(")
                && Parser.STATISTICS.containsKey(test.getFirst().text().toLowerCase(Locale.ROOT));
        if (statistic && test.size() < 4) {
            return test.size() == 2 ? variables(ElementVariable::isResult) : words(")");
        }
        Optional<ElementVariable> variable =
                catalogue.find(test.get(statistic ? 2 : 0).text());
        Token last = test.getLast();
        if (variable.isPresent()
                && (test.size() == (statistic ? 4 : 1)
                        || (test.size() == 3 && test.get(1).is("at")))) {
            return words(relationsOf(variable.get()).stream()
                    .map(each -> each + (each.equals("in") ? " (" : " "))
                    .toArray(String[]::new));
        }
        boolean valueIsDue = (last.kind() == Token.Kind.SIGN && !last.is(")"))
                || Stream.of("like", "between", "and", "at").anyMatch(last::is);
        return valueIsDue
                ? variable.stream()
                        .flatMap(each -> valuesOf(each, catalogue).stream())
                        .map(value -> new Completion(value, "", start))
                : words("and ", "or ");
    }

    private static boolean isWithinBetween(List<Token> tokens, int and) {
        return IntStream.of(and - 2, and - 3)
                        .anyMatch(place -> place >= 0 && tokens.get(place).is("between"))
                && !tokens.get(and - 1).is("and");
    }

    private Stream<Completion> words(String... words) {
        return Stream.of(words).map(word -> new Completion(word, "", start));
    }

    private Stream<Completion> variables(Predicate<ElementVariable> wanted) {
        return catalogue.all().stream()
                .filter(wanted)
                .map(variable ->
                        new Completion(Query.nameOf(variable.id()), variable.title(catalogue.network()), start));
    }

    private Stream<Completion> sets() {
        return catalogue.network().getSelectionSets().stream()
                .map(set -> new Completion("set(" + Query.quoted(set.getName()) + ")", set.getName(), start));
    }

    /** The tests that a variable of its type takes. */
    public static List<String> relationsOf(ElementVariable variable) {
        return switch (variable.type()) {
            case NUMBER, DATE -> List.of("<", "<=", "=", "!=", ">=", ">", "between", "in", "is blank", "is not blank");
            case TEXT, CHOICE -> List.of("=", "!=", "in", "like", "is blank", "is not blank");
            case YES_NO -> List.of("=", "is blank", "is not blank");
        };
    }

    /** As a query has them: a variable's choices, or the first texts that a model has for it. */
    public static List<String> valuesOf(ElementVariable variable, VariableCatalogue catalogue) {
        Readings readings = catalogue.at(null);
        return switch (variable.type()) {
            case NUMBER, DATE -> List.of();
            case YES_NO -> List.of("yes", "no");
            case CHOICE ->
                variable.choices().stream()
                        .map(choice -> Query.quoted(choice.id()))
                        .toList();
            case TEXT ->
                ElementKinds.elementsOf(catalogue.network()).stream()
                        .map(element -> (String) readings.value(variable, element))
                        .filter(Objects::nonNull)
                        .distinct()
                        .limit(MOST_VALUES)
                        .sorted()
                        .map(Query::quoted)
                        .toList();
        };
    }
}
