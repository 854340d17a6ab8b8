package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.io.Converted;
import org.karez.io.Ran;
import org.karez.io.Samples;
import org.karez.model.FlowUnits;
import org.karez.model.Network;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.results.Variable;

/** Writing for a version of EPANET, and in other units. */
class OtherVersionsTest {
    @TempDir
    Path folder;

    private List<String> warnings;

    private String forVersion(String version, String text) throws IOException {
        warnings = Converted.causes(Converted.write(
                Converted.open(folder.resolve("a.inp"), text), folder.resolve("b.inp"), "epanet-version=" + version));
        return Files.readString(folder.resolve("b.inp"));
    }

    @Test
    void whatOnlyKarezReadsIsPutIntoEpanetsWords() throws IOException {
        String id = "A_junction_with_a_name_of_forty_letters_";
        String text = ("\ufeff[PIPE]\n;Surveyed\nP R %s 100,5 200 110\n[ZONES]\nx 1\n"
                        + "[JUNCTION]\n%s 1 2 ;%s\n[TANKS]\nR 50\n[TIMES]\nDURATION 2h ;short")
                .formatted(id, id, "word ".repeat(300));
        String written = forVersion("2.3", text);
        assertThat(written)
                .startsWith("[JUNCTIONS]")
                .containsSubsequence("[PIPES]", ";Surveyed", "100.5", ";short", "2:00", ";[ZONES]", ";x 1")
                .doesNotContain(id);
        assertThat(written.lines()).allMatch(line -> line.length() < 1000);
        assertThat(warnings).hasSize(2).anyMatch(cause -> cause.contains(id + " → A_junction_with_a_name_of_for~1"));
        assertThat(Ran.of(written).everything()).isEqualTo(Ran.of(text).everything());
    }

    @Test
    void aLongIdIsOtherwiseWrittenWholeAndReported() throws IOException {
        String text = "[JUNCTIONS]\n" + "泵".repeat(11) + " 1\n";
        assertThat(Converted.causes(
                        Converted.write(Converted.open(folder.resolve("a.inp"), text), folder.resolve("b.inp"))))
                .singleElement()
                .asString()
                .contains("31 bytes");
        assertThat(folder.resolve("b.inp")).hasContent(text);
    }

    @Test
    void whatVersionTwoPointTwoLacksIsNamed() throws IOException {
        String more = "[LEAKAGE]\nP1 1 0\n[CONTROLS]\nLINK P1 CLOSED AT TIME 1 DISABLED\n"
                + "[OPTIONS]\nBACKFLOW ALLOWED NO\nUNITS CMS\nPRESSURE BAR";
        String written = forVersion("2.2", Samples.text("hazen-williams", more));
        assertThat(written.lines().filter(line -> !line.startsWith(";")))
                .noneMatch(line -> line.matches(".*(LEAKAGE|DISABLED|BACKFLOW|CMS|BAR).*"));
        assertThat(String.join("\n", warnings)).contains("leakage", "P1", "DISABLED", "BACKFLOW", "m3/s");
    }

    @Test
    void aPositionalValveBecomesAThrottleWithTheSameFlows() throws IOException {
        String written = forVersion("2.2", Samples.text("valve-pcv"));
        assertThat(written).containsPattern("150 +TCV ");
        assertSame(Ran.of(Samples.text("valve-pcv")), Ran.of(written), Variable.FLOW, 1);
    }

    static Stream<String> samples() {
        return Samples.with(".inp").stream()
                .filter(name -> !name.startsWith("warning") && !name.startsWith("hydraulics-file"));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void otherUnitsGiveTheSameResults(String name) {
        Network network = LosslessWritingTest.read(Samples.text(name));
        Ran before = Ran.of(Samples.text(name));
        ImportUnitConversion.apply(network, Units.of(network).isMetric() ? FlowUnits.MGD : FlowUnits.CMH);
        Ran after = Ran.of(InpWriter.text(network, warning -> {
            throw new AssertionError(warning);
        }));
        ToDoubleFunction<Quantity> ratio =
                quantity -> after.simulation().units().scale(quantity)
                        / before.simulation().units().scale(quantity);
        assertSame(before, after, Variable.HEAD, ratio.applyAsDouble(Quantity.LENGTH));
        assertSame(before, after, Variable.FLOW, ratio.applyAsDouble(Quantity.FLOW));
        assertSame(before, after, Variable.QUALITY, 1);
        assertThat(after.outcome().energyCost()).isCloseTo(before.outcome().energyCost(), withinPercentage(0.01));
    }

    private static void assertSame(Ran before, Ran after, Variable variable, double ratio) {
        assertThat(after.store().periodCount()).isEqualTo(before.store().periodCount());
        for (int period = 0; period < before.store().periodCount(); period++) {
            float[] expected = before.period(period).column(variable);
            float[] found = after.period(period).column(variable);
            for (int i = 0; i < found.length; i++) {
                assertThat(found[i] / ratio)
                        .as("%s %d in period %d", variable, i, period)
                        .isCloseTo(expected[i], within(1e-3 + 1e-4 * Math.abs(expected[i])));
            }
        }
    }

    @Test
    void aModelWithUnreadLinesIsNotRestated() {
        assertThatThrownBy(() ->
                        ImportUnitConversion.apply(LosslessWritingTest.read("[PIPES]\nP A B 1 1 1"), FlowUnits.LPS))
                .hasMessageContaining("no node \"A\"");
    }
}
