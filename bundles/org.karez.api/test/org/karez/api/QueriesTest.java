package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.model.AttributeType;
import org.karez.model.FlowUnits;
import org.karez.model.SelectionSet;
import org.karez.model.Tank;
import org.karez.model.units.UnitConversion;
import org.karez.simulation.query.SelectionSets;

/** The expected elements are read off mains.inp. P2 carries 15, 30 and 7.5 L/s, and P3 a third of that. */
class QueriesTest {
    private final Model model = Mains.open();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            material = "CI" and year < 1950                     | P1
            MATERIAL = ci OR diameter <= 80                     | P1 P2 P4
            diameter = 80 or material = CI and year > 1950      | P2 P4
            (diameter = 80 or material = CI) and year > 1950    | P2
            not material = CI                                   | P3 P4
            not year < 1950                                     | P2 P3
            not (year < 1950 and diameter > 200)                | P2 P3 P4
            year is blank                                       | P4
            street is not blank                                 | P1 P2 P3
            street = ""                                         | A B C D P4
            material in (PVC, Steel)                            | P3
            diameter not in (80, 100, 300)                      | P2
            id in (A, "P3", nowhere)                            | A P3
            street like "high*"                                 | P1 P3
            street like "?ill *e"                               | P2
            id not like P*                                      | A B C D T
            year between 1931 and 1952 and lined = no           | P2
            lined                                               | P1
            not lined                                           | P2
            laid = 1952                                         | P2
            laid > 1952-05 and laid <= 2001-12-30               | P2
            laid > 2001                                         | ``
            [work order] = W-17                                 | P3
            diameter > 4 in                                     | P1 P2
            diameter in (0.1m, 15 cm)                           | P2 P3
            depth < 4 ft                                        | P2
            length > diameter                                   | P1 P2 P3 P4
            type = tank or elevation >= 30                      | C T
            start-node = A or end_node = A                      | P1 P2 P4
            base-demand > 0 and demand-pattern is blank         | D
            all                                                 | A B C D T P1 P2 P3 P4
            """)
    void aQuerySelectsByPropertiesAndAttributesWithoutARun(String query, String expected) {
        assertThat(Mains.ids(model.select(query))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            max(flow) between 29.99 and 30.01                  | P2
            min(flow) < 2.6                                    | P3 P4
            mean(flow) between 22.49 and 22.51                 | P2
            range(flow) < 0.001                                | P4
            flow at 1 > 16                                     | P1 P2
            flow at 2:00 > 9                                   | P1
            max(flow) > 110 m3/h                               | P1
            material = CI and max(velocity) > 1.5              | P2
            max(reverse-flow)                                  | P4
            min(level) < max(level)                            | T
            net-inflow at 0 between -17.01 and -16.99          | T
            max(pressure) < 35                                 | C
            status at 0 = open and year > 2000                 | P3
            """)
    void aQuerySelectsByResultsAtATimeOrOverTheRun(String query, String expected) {
        try (Results results = model.run()) {
            assertThat(Mains.ids(results.select(query))).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            year < 1950 and diamter > 3   | 16 | diamter    | Did you mean diameter?
            material = Wood               | 11 | Wood       | CI, PVC, Steel
            diameter > wide               | 11 | wide       | no variable
            diameter > 1,5                | 12 | ,          | decimal point
            diameter > 3 L/s              | 13 | L/s        | cannot be converted
            laid < 30/06/1952             | 7  | 30/06/1952 | year first
            street < "M"                  | 7  | <          | cannot be tested
            street = "High                | 9  | `"High`    | never closed
            (year > 1950                  | 12 | ``         | Expected
            year > 1950 lined             | 12 | lined      | "and" or "or"
            max(diameter) > 1             | 4  | diameter   | does not vary
            flow at 0 < -1                | 12 | -1         | reverse-flow
            flow at noon > 1              | 8  | noon       | not a time
            flow at 0:30 > 1              | 0  | flow       | not a reporting time
            lined and velocity > 1        | 10 | velocity   | max(velocity)
            set(Old)                      | 4  | Old        | no selection set
            """)
    void anErrorPointsAtItsPlace(String query, int start, String culprit, String message) {
        try (Results results = model.run()) {
            assertThatThrownBy(() -> results.select(query))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContaining(culprit.isEmpty() ? "At the end" : "At character " + (start + 1) + " ")
                    .hasMessageContaining(culprit)
                    .hasMessageContaining(message);
        }
    }

    @Test
    void aResultCannotBeAskedOfAModelThatHasNotRun() {
        assertThatThrownBy(() -> model.select("max(flow) > 1")).hasMessageContaining("Run the model first");
    }

    @Test
    void absurdQueriesAreRefused() {
        for (String query : List.of("(".repeat(20_000), "not ".repeat(20_000) + "all", "all or ".repeat(20_000), "")) {
            assertThatThrownBy(() -> model.select(query)).isInstanceOf(ModelException.class);
        }
        assertThat(model.select("street like " + "*h".repeat(5000))).isEmpty();
    }

    @Test
    void aSavedQueryFollowsTheModelAndASavedListFollowsRenames() {
        model.addSelectionSet("Old mains", "year < 1960");
        model.addSelectionSet("Surveyed", List.of(model.pipe("P2"), model.junction("C")));
        model.setAttribute(model.pipe("P4"), "year", 1899);
        model.pipe("P2").setId("Mill");
        model.save(folder.resolve("mains.karez"));
        Model saved = Model.open(folder.resolve("mains.karez"));

        assertThat(Mains.ids(saved.select("old mains"))).isEqualTo("P1 Mill P4");
        assertThat(Mains.ids(saved.select("Surveyed"))).isEqualTo("C Mill");
        assertThat(Mains.ids(saved.select("set(\"Old mains\") and not set(Surveyed)")))
                .isEqualTo("P1 P4");
        assertThat(saved.save(folder.resolve("mains.inp")))
                .singleElement()
                .asString()
                .contains("selection sets");
    }

    @Test
    void aSetNeedsANameOfItsOwnAndCannotContainItself() {
        SelectionSet first = model.addSelectionSet("First", "lined");
        model.addSelectionSet("Second", "set(First)");

        for (String name : List.of("first", " ", "All", "x".repeat(81))) {
            assertThatThrownBy(() -> model.addSelectionSet(name, "lined")).hasMessageContaining("cannot be the name");
        }
        assertThatThrownBy(() -> SelectionSets.setQuery(model.variables(), first, "set(Second)"))
                .hasMessageContaining("refers to itself");
        assertThat(Mains.ids(model.select("Second"))).isEqualTo("P1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "diameter > 120",
                "elevation between 15 and 35",
                "base-demand in (5, 10) or depth > 1",
                "max(pressure) < 35",
                "max(velocity) > 1",
                "max(head-loss) > 10",
                "min(volume) < 1200",
                "flow at 1 > 16",
                "diameter = 100",
                "diameter >= 150",
                "length <= 200",
                "roughness > 110"
            })
    void aSavedQuerySelectsTheSameElementsAfterAChangeOfUnits(String query) {
        model.addSelectionSet("Saved", query);
        String before;
        try (Results results = model.run()) {
            before = Mains.ids(results.select("Saved"));
        }
        for (FlowUnits units : List.of(FlowUnits.GPM, FlowUnits.CMH, FlowUnits.AFD, FlowUnits.LPS)) {
            UnitConversion.apply(model.network(), units);
            try (Results results = model.run()) {
                assertThat(Mains.ids(results.select("Saved")))
                        .as("%s", units)
                        .isNotEmpty()
                        .isEqualTo(before);
            }
        }
    }

    @Test
    void aProgramDefinesAndSetsAttributesOfEveryType() {
        Tank tank = model.tank("T");
        model.defineAttribute("owner", AttributeType.TEXT, "tank");
        model.defineAttribute("roof", AttributeType.CHOICE, "tank, reservoir", "Open", "Covered");
        model.defineAttribute("area", AttributeType.NUMBER, "tank").setUnit("m2");
        model.defineAttribute("cleaned", AttributeType.DATE, "tank");
        model.defineAttribute("alarm", AttributeType.YES_NO, "tank");
        Map<String, Object> values = Map.of(
                "owner", "City", "roof", "Covered", "area", 1e-7, "cleaned", LocalDate.of(2020, 2, 29), "alarm", true);

        values.forEach((name, value) -> model.setAttribute(tank, name, value));

        values.forEach((name, value) ->
                assertThat(model.variables().at(null).value(name, tank)).isEqualTo(value));
        Map.<String, Object>of(
                        "roof",
                        "Thatch",
                        "area",
                        Double.NaN,
                        "cleaned",
                        "2021-02-29",
                        "alarm",
                        "maybe",
                        "owner",
                        "x".repeat(2001),
                        "material",
                        "CI",
                        "colour",
                        "red")
                .forEach((name, value) -> assertThatThrownBy(() -> model.setAttribute(tank, name, value))
                        .isInstanceOf(ModelException.class)
                        .hasMessageContaining(name));
        for (String name : List.of("Pressure", "head_loss", "OWNER", "", "a=b", "[x]", "x".repeat(65))) {
            assertThatThrownBy(() -> model.defineAttribute(name, AttributeType.TEXT, "pipe"))
                    .isInstanceOf(ModelException.class);
        }
        assertThatThrownBy(() -> model.defineAttribute("colour", AttributeType.TEXT, "pipe, hydrant"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("hydrant");
    }
}
