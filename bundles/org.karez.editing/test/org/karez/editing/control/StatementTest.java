package org.karez.editing.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.editing.ElementIndex;
import org.karez.io.inp.ControlText;
import org.karez.io.inp.InpReader;
import org.karez.model.Network;
import org.karez.model.problem.Problem;

/** The expected lines follow the syntax of EPANET's manual. */
class StatementTest {
    private final Network network = InpReader.read("a.inp", """
            [JUNCTIONS]
            J 0
            "Mill Lane" 0
            [TANKS]
            T 10 1 0 5 8 0
            [PUMPS]
            P J T POWER 5
            [VALVES]
            V J "Mill Lane" 6 FCV 30
            """).network();
    private final ElementIndex ids = new ElementIndex(network);

    private static Clause control(String line) {
        return Statement.at(ControlText.CONTROLS, List.of(line), 0)
                .lines()
                .getFirst()
                .clause();
    }

    private static Statement rule(List<String> text) {
        return Statement.at(ControlText.RULES, text, 1);
    }

    private static void apply(Statement.Edit edit, List<String> text) {
        text.subList(edit.first(), edit.first() + edit.count()).clear();
        text.addAll(edit.first(), edit.lines());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LINK P 0.80 IF NODE \"Mill Lane\" BELOW 2e1  ; as agreed; see log",
                "LINK V CLOSED AT CLOCKTIME 10:30 PM DISABLED",
                "LINK Nowhere OPEN AT TIME soon",
                "LINK ? OPEN IF NODE ? BELOW ?"
            })
    void aControlIsWrittenAsItWasTyped(String line) {
        assertThat(control(line).kind()).isEqualTo(Clause.Kind.CONTROL);
        assertThat(control(line).text(ids)).isEqualTo(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LINK P OPEN IF", "LINK P OPEN AT TIME 3 or so", "LINK P OPEN AT 3 TIME", "\"open"})
    void aLineWithWordsThatTheFormCannotShowIsLeftToTheText(String line) {
        assertThat(control(line).kind()).isEqualTo(Clause.Kind.TEXT);
    }

    @Test
    void takingBackAChoiceRestoresWhatItHid() {
        Clause clause = control("LINK P 0.8 IF NODE T BELOW 3 ;low");
        clause.set(Part.TRIGGER, "TIME");
        clause.set(Part.ACTION, "CLOSED");
        assertThat(clause.text(ids)).isEqualTo("LINK P CLOSED AT TIME 3 ;low");
        clause.set(Part.TRIGGER, "ABOVE");
        clause.set(Part.ACTION, "SETTING");
        assertThat(clause.text(ids)).isEqualTo("LINK P 0.8 IF NODE T ABOVE 3 ;low");
    }

    @ParameterizedTest
    @CsvSource({
        "LINK V 5 IF NODE T BELOW 3, VALUE, ft",
        "LINK V 5 IF NODE J BELOW 3, VALUE, psi",
        "LINK V 5 AT TIME 3, VALUE, h",
        "LINK V 5 AT TIME 3, SETTING, gpm"
    })
    void theUnitFollowsTheElement(String line, Part part, String unit) {
        assertThat(control(line).unit(part, network, ids)).isEqualToIgnoringCase(unit);
    }

    @Test
    void everyConditionThatTheFormOffersIsOneThatKarezReads() {
        List<String> text = new ArrayList<>(List.of("RULE 1", "IF TANK T LEVEL ABOVE 2", "THEN PUMP P STATUS IS OPEN"));
        Clause clause = rule(text).lines().get(1).clause();
        for (String variable : clause.choices(Part.VARIABLE)) {
            clause.set(Part.VARIABLE, variable);
            clause.set(Part.SUBJECT, clause.family(Part.SUBJECT).getName().equals("Link") ? "V" : "T");
            for (String relation : clause.choices(Part.RELATION)) {
                clause.set(Part.RELATION, relation);
                text.set(1, clause.text(ids));
                assertThat(ControlText.RULES
                                .read(String.join("\n", text), ids::find)
                                .problems())
                        .as(text.get(1))
                        .noneMatch(Problem::isError);
                Clause read = rule(text).lines().get(1).clause();
                assertThat(List.of(read.get(Part.VARIABLE), read.get(Part.RELATION)))
                        .containsExactly(variable, relation);
            }
        }
    }

    @Test
    void clausesAreAddedInTheirPlacesAndRemovedWithoutTheirComments() {
        List<String> text = new ArrayList<>(List.of(
                "RULE 1",
                "IF TANK T LEVEL > 2 ;full",
                "or SYSTEM TIME > 3",
                "THEN PUMP P STATUS IS OPEN",
                "DISABLED",
                "RULE 3"));

        apply(rule(text).add(Statement.Block.PRIORITY), text);
        apply(rule(text).add(Statement.Block.ELSE), text);
        apply(rule(text).add(Statement.Block.THEN), text);
        rule(text).remove(rule(text).lines().get(1)).forEach(edit -> apply(edit, text));

        assertThat(text)
                .containsExactly(
                        "RULE 1",
                        ";full",
                        "IF SYSTEM TIME > 3",
                        "THEN PUMP P STATUS IS OPEN",
                        "AND LINK ? STATUS IS OPEN",
                        "ELSE LINK ? STATUS IS CLOSED",
                        "PRIORITY 1",
                        "DISABLED",
                        "RULE 3");
        assertThat(rule(text).canRemove(rule(text).lines().get(1))).isFalse();
        assertThat(Statement.append(ControlText.RULES, text, Optional.empty()).lines())
                .contains("RULE 2");
    }
}
