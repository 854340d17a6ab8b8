package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.editing.field.PastedHeadings;
import org.karez.editing.field.SpreadsheetText;

class PastedHeadingsTest {
    private static final List<PastedHeadings.Column> TABLE = Stream.of(
                    "ID",
                    "Start node",
                    "Length (m)",
                    "Diameter (mm) \u25b2",
                    "Roughness (C)",
                    "Setting",
                    "Base demand (m\u00b3/h)")
            .map(title ->
                    new PastedHeadings.Column(title, title.equals("Start node") ? List.of("Node1") : List.of(), true))
            .toList();

    private static PastedHeadings of(String... row) {
        return PastedHeadings.of(List.of(row), TABLE).orElseThrow();
    }

    @Test
    void headingsChooseTheColumnsInAnyOrderAndSpelling() {
        PastedHeadings headings = of("ROUGHNESS", " id ", "NODE_1", "Diameter");

        assertThat(IntStream.range(0, 4).map(headings::column)).containsExactly(4, 0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "Diameter (in), 12, 304.8",
        "Length [ft], 1000, 304.8",
        "Length (km), '1,5', 1500",
        "Length (M), 7, 7",
        "Base demand (l/s), 28.317, 101.94"
    })
    void aUnitInAHeadingIsConverted(String heading, String typed, String expected) {
        assertThat(of(heading).converted(0, typed)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "Material, no column",
        "id, appears twice",
        "Roughness (mm), cannot be converted",
        "Length (gpm), cannot be converted",
        "Setting (psi), no single unit"
    })
    void aHeadingThatCannotBeHonouredRefusesThePaste(String heading, String cause) {
        assertThatThrownBy(() -> of("ID", heading)).hasMessageContaining(cause);
    }

    @Test
    void aRowOfValuesIsNoHeading() {
        assertThat(PastedHeadings.of(List.of("P1", "J2"), TABLE)).isEmpty();
        assertThat(PastedHeadings.of(List.of("Length", "12"), TABLE)).isEmpty();
    }

    @Test
    void aTextWithNoTabsIsSplitOnlyUnderHeadings() {
        Predicate<List<String>> areHeadings = row -> PastedHeadings.areHeadings(row, TABLE);

        assertThat(SpreadsheetText.read("ID;Length\nP1;1,5\n", areHeadings).getLast())
                .containsExactly("P1", "1,5");
        assertThat(SpreadsheetText.read("1,5\n2,5\n", areHeadings).getLast()).containsExactly("2,5");
    }
}
