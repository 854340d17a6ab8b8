package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.SpreadsheetText;
import org.karez.io.text.NaturalOrder;
import org.karez.io.text.TypedNumbers;
import org.karez.io.text.ValueFilter;
import org.karez.model.TimeOptions;

class FieldsTest {
    private final Draft draft = Drafts.example("town");

    private static <T> T in(Locale locale, Supplier<T> work) {
        Locale before = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, locale);
        try {
            return work.get();
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, before);
        }
    }

    @Test
    void everyFieldTakesBackWhatItShowsAndThatIsNoEdit() {
        for (Category category : Category.values()) {
            assertThat(category.fields()).extracting(Field::key).doesNotHaveDuplicates();
            for (EObject object : draft.objects(category)) {
                category.fields().stream()
                        .filter(Field::isEditable)
                        .forEach(field -> field.set(draft, List.of(object), field.text(draft, object)));
            }
        }
        assertThat(draft.history().undoLabel()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,5|1.5",
                "0,125|0.125",
                "1,300.5|1300.5",
                "1.300,5|1300.5",
                "1,300,000|1300000",
                "1 300,5|1300.5",
                "1\u00a0300|1300",
                "1'300|1300",
                "\u22122.5|-2.5",
                "\u06f1\u06f2\u066b\u06f5|12.5",
                "\uff11\uff12\uff0e\uff15|12.5",
                "1E-3|0.001",
                ".5|0.5"
            })
    void numbersAreReadAsPeopleTypeThem(String typed, double value) {
        assertThat(in(Locale.US, () -> TypedNumbers.parse("Length", typed))).isEqualTo(value);
    }

    @Test
    void aCommaBeforeThreeDigitsIsADecimalMarkOnlyWhereThatIsTheCustom() {
        assertThat(in(Locale.GERMANY, () -> TypedNumbers.parse("Length", "1,300")))
                .isEqualTo(1.3);
        assertThatThrownBy(() -> in(Locale.US, () -> TypedNumbers.parse("Length", "1,300")))
                .hasMessageContaining("Write 1300 or 1.300");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PIPE|diameter|0|above 0", "PIPE|diameter|12 in|not a number", "PIPE|diameter|NaN|not a number",
                        "PIPE|length|''|cannot be blank",
                "PIPE|id|P2|has that ID", "PIPE|id|a;b|semicolons", "PIPE|to|Nowhere|no node",
                        "PIPE|status|C|Choose from",
                "TIMES|duration|-1|not a time", "TIMES|duration|1e30|not a time", "HYDRAULICS|trials|2.5|whole number"
            })
    void badValuesAreRefusedWithARemedy(Category category, String key, String typed, String words) {
        assertThatThrownBy(() -> Drafts.set(draft, draft.objects(category).getFirst(), key, typed))
                .hasMessageContaining(words);
    }

    @Test
    void timesTakeUnitsAndClocks() {
        TimeOptions times = draft.network().getTimes();
        Map.of("3 days", 259_200L, "1,5", 5400L, "7:30 pm", 70_200L, "15min", 900L)
                .forEach((typed, seconds) -> {
                    Drafts.set(draft, times, "duration", typed);
                    assertThat(times.getDuration()).isEqualTo(seconds);
                });
    }

    @Test
    void filtersCompareNumbersAndTexts() {
        Field diameter = Category.PIPE.field("diameter").orElseThrow();
        Field id = Category.PIPE.field("id").orElseThrow();
        List<Object> sizes = Arrays.asList(100.0, 150.0, 200.0, null);
        assertThat(sizes)
                .filteredOn(ValueFilter.parse(diameter.label(), diameter.isNumeric(), "< 200"))
                .containsExactly(100.0, 150.0);
        assertThat(sizes)
                .filteredOn(ValueFilter.parse(diameter.label(), diameter.isNumeric(), "150..200"))
                .containsExactly(150.0, 200.0);
        assertThat(sizes)
                .filteredOn(ValueFilter.parse(diameter.label(), diameter.isNumeric(), "<>150"))
                .containsExactly(100.0, 200.0);
        assertThat(List.<Object>of("P1", "p10", "Q1"))
                .filteredOn(ValueFilter.parse(id.label(), id.isNumeric(), "p1"))
                .containsExactly("P1", "p10");
        assertThat(Stream.<Object>of("P10", null, "p9", "P1a").sorted(NaturalOrder.ofValues(false)))
                .containsExactly("P1a", "p9", "P10", null);
    }

    @Test
    void anyTextSurvivesASpreadsheetAndNoneBecomesAFormula() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            String text = random.ints(random.nextInt(5), 0, 10)
                    .mapToObj(i -> "=+-@'\"\t\n a".substring(i, i + 1))
                    .collect(Collectors.joining());
            String cell = SpreadsheetText.cell(text, false);
            assertThat(cell).doesNotMatch("(?s)[=+\\-@].*");
            assertThat(SpreadsheetText.read(SpreadsheetText.write(List.of(List.of("x", cell)))))
                    .containsExactly(List.of("x", text));
        }
        assertThat(in(Locale.FRANCE, () -> SpreadsheetText.cell("-1.5", true))).isEqualTo("-1,5");
    }
}
