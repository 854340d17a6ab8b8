package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.simulation.query.Completions;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.QueryException;
import org.karez.simulation.query.Scope;

class QueryPropertiesTest {
    private static final List<String> WORDS = List.of(
            "and",
            "or",
            "not",
            "(",
            ")",
            ",",
            "=",
            "!=",
            "<",
            ">=",
            "!",
            "in",
            "is",
            "blank",
            "like",
            "between",
            "at",
            "set",
            "all",
            "max",
            "mean",
            "diameter",
            "material",
            "laid",
            "lined",
            "street",
            "flow",
            "status",
            "setting",
            "[work order]",
            "[",
            "\"",
            "'",
            "\"CI\"",
            "\"\"",
            "1",
            "-1",
            "1e99",
            "1e999",
            "0:30",
            "1952-13",
            "1952",
            "0000",
            "mm",
            "L/s",
            "*",
            "yes",
            "open",
            "{0}",
            "\u06f1\u06f2",
            "\ud83d\udca7",
            "\u0000");
    private static final List<String> VALID = List.of(
            "material in ( \"CI\" , PVC ) and not lined",
            "max ( flow ) between 1 and 20 L/s or status at 1 = open",
            "laid >= 1952 and street not like \"H*\" or [work order] is not blank",
            "mean ( flow ) < flow at 0:00 and ( diameter != 1 mm or all )");

    /** A query, and Java's own answer to it. The precedence is 0 for "or", 1 for "and" and 2 for any other. */
    private record Sample(String text, int precedence, Predicate<Pipe> holds) {
        String within(int needed) {
            return precedence < needed ? "(" + text + ")" : text;
        }
    }

    private static Sample sample(Random random, int depth) {
        if (depth == 0) {
            int limit = 50 * random.nextInt(9);
            return switch (random.nextInt(4)) {
                case 0 -> new Sample("diameter<" + limit, 2, pipe -> pipe.getDiameter() < limit);
                case 1 -> new Sample("length >= " + limit, 2, pipe -> pipe.getLength() >= limit);
                case 2 ->
                    new Sample(
                            "length not between 200 and " + limit,
                            2,
                            pipe -> pipe.getLength() < 200 || pipe.getLength() > limit);
                default ->
                    new Sample(
                            "diameter in (80," + limit + ")",
                            2,
                            pipe -> pipe.getDiameter() == 80 || pipe.getDiameter() == limit);
            };
        }
        Sample left = sample(random, random.nextInt(depth));
        Sample right = sample(random, depth - 1);
        return switch (random.nextInt(3)) {
            case 0 ->
                new Sample(left.text() + " or " + right.text(), 0, left.holds().or(right.holds()));
            case 1 ->
                new Sample(
                        left.within(1) + " AND " + right.within(1),
                        1,
                        left.holds().and(right.holds()));
            default -> new Sample("not " + right.within(2), 2, right.holds().negate());
        };
    }

    private final Model model = Mains.open();

    @Property(seed = "15", tries = 1000, shrinking = ShrinkingMode.OFF)
    void aQueryAgreesWithJavasOwnLogic(@ForAll Random random) {
        Sample sample = sample(random, random.nextInt(7));

        assertThat(model.select(sample.text()))
                .as(sample.text())
                .isEqualTo(Networks.only(Pipe.class, model.network().getLinks()).stream()
                        .filter(sample.holds())
                        .toList());
    }

    @Property(seed = "16", tries = 5000, shrinking = ShrinkingMode.OFF)
    void aDamagedQueryIsReadOrRefusedWithAPlaceAndCanBeCompletedAnywhere(@ForAll Random random) {
        List<String> words =
                new ArrayList<>(List.of(VALID.get(random.nextInt(VALID.size())).split(" ")));
        for (int edits = random.nextInt(4); edits > 0; edits--) {
            int place = random.nextInt(words.size());
            if (random.nextBoolean()) {
                words.remove(place);
            }
            words.add(place, random.nextInt(4) == 0 ? "" : WORDS.get(random.nextInt(WORDS.size())));
        }
        String text = String.join(random.nextInt(10) == 0 ? "" : " ", words);
        int caret = random.nextInt(text.length() + 1);

        assertThat(Completions.at(text, caret, model.variables()))
                .allSatisfy(completion -> assertThat(completion.start()).isBetween(0, caret));
        Query query;
        try {
            query = Query.parse(text, model.variables());
        } catch (QueryException e) {
            assertThat(List.of(0, e.start(), e.end(), text.length())).as(text).isSorted();
            assertThat(e.problem().remedy()).isNotBlank();
            return;
        }
        Query stored = Query.parse(query.withUnits(), model.variables());
        assertThat(stored.withUnits()).isEqualTo(query.withUnits());
        if (!query.needsResults()) {
            assertThat(stored.select(Scope.of(model.network()))).isEqualTo(model.select(text));
        }
    }
}
