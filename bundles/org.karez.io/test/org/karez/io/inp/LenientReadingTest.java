package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.io.Converted;
import org.karez.io.Project;
import org.karez.io.Ran;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;

/** Files as people type them. Each must give what its clean twin gives. */
class LenientReadingTest {
    private static final String CLEAN = """
        [JUNCTIONS]
        1 10.5 5.25 Day
        2 12 3
        [RESERVOIRS]
        R 20
        [PIPES]
        10 1 2 1300 200 110
        [PUMPS]
        U R 1 HEAD U
        [CURVES]
        U 10 40
        [PATTERNS]
        Day 1 1.5
        [CONTROLS]
        LINK U 0.9 AT CLOCKTIME 20:00
        [TIMES]
        DURATION 24
        HYDRAULIC TIMESTEP 0:30
        [OPTIONS]
        UNITS LPS
        """;

    static Stream<Object[]> forms() {
        return Stream.of(
                form("CR", text -> text.replace('\n', '\r'), ""),
                form("mixed line ends", text -> text.replace("]\n", "]\r\n").replace("0\n", "0\r"), ""),
                form("padding", text -> text + "\u001a\0\0\0", ""),
                form(
                        "small letters",
                        text -> text.replace("PIPES", "pipes")
                                .replace("HEAD", "head")
                                .replace("UNITS LPS", "units lps"),
                        ""),
                form("singular headings", text -> text.replace("S]", "]"), ""),
                form("no-break spaces", text -> text.replace(" ", " \u00a0"), ""),
                form("only no-break spaces", text -> text.replace(' ', '\u00a0'), ""),
                form("quotes", text -> text.replace("Day", "\"Day\"").replace("2 12 3", "2 12 3 \"\""), ""),
                form("decimal commas", text -> text.replace('.', ','), "decimal separators"),
                form(
                        "headings",
                        text -> text.replace("[PIPES]\n", "[PIPES]\nID\tFrom\tTo\tLength\n"),
                        "column headings"),
                form(
                        "8pm",
                        text -> text.replace("20:00", "8pm")
                                .replace("0:30", "30 min")
                                .replace("N 24", "N 1 day"),
                        ""),
                form("20 PM", text -> text.replace("20:00", "20 PM"), "24-hour clock"),
                form("another section", text -> "[ZONES]\n1 A\n" + text, "[ZONES]"),
                form("another option", text -> text + "COLOURS 5\n", "COLOURS"),
                form(
                        "EPANET 1 pump",
                        text -> text.replace("HEAD U\n[CURVES]\nU 10 40", "40 10")
                                .replace("LPS", "SI\nSEGMENTS 100")
                                .replace("RESERVOIRS", "TANKS"),
                        ""),
                form(
                        "EPANET 1 roughness",
                        text -> text.replace("200 110", "200 1") + "[ROUGHNESS]\n5 20 55\nMULTIPLY 2\n",
                        ""),
                form(
                        "EPANET 1 multiplier",
                        text -> text.replace("5.25", "10.5").replace("12 3", "12 6") + "[DEMANDS]\nMULTIPLY 0.5\n",
                        ""));
    }

    private static Object[] form(String name, UnaryOperator<String> change, String warning) {
        return new Object[] {name, change.apply(CLEAN), warning};
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void givesTheCleanFilesResultsAndAnnouncesAGuess(String name, String text, String warning) {
        assertThat(text).isNotEqualTo(CLEAN);
        assertThat(Ran.of(text).everything()).isEqualTo(Ran.of(CLEAN).everything());
        List<Problem> problems = InpReader.read("a.inp", text).problems();
        assertThat(problems)
                .hasSize(warning.isEmpty() ? 0 : 1)
                .allMatch(problem -> problem.cause().contains(warning));
    }

    @Test
    void aCommaBeforeThreeDigitsAmongPointsIsAnErrorThatNamesIt() {
        assertThat(InpReader.read("a.inp", CLEAN.replace("1300", "1,300")).problems())
                .singleElement()
                .asString()
                .contains("a.inp:7: error", "1,300");
    }

    @Test
    void aNoBreakSpaceInsideAnIdBelongsToIt() {
        assertThat(InpReader.read("a.inp", CLEAN.replace("Day", "Week\u00a0day"))
                        .network()
                        .getPatterns()
                        .getFirst()
                        .getId())
                .isEqualTo("Week\u00a0day");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '/',
            value = {
                "[ENERGY]|GLOBAL EFFICIENCY 140/140",
                "[OPTIONS]|HEADLOSS D-W/Pipe \"10\"",
                "[OPTIONS]|HEADLOSS C-M/Chezy-Manning",
                "[SOURCES]|1 MASS -5/-5",
                "[VALVES]|V 1 2 100 FCV -3/Valve \"V\"",
                "[PIPES]|Q 1 2 -4 100 100/length",
                "[TANKS]|T 0 9 0 5 10|[PIPES]|Q T 2 1 99 99/Tank \"T\"",
                "[TIMES]|DURATION 200 DAYS|REPORT TIMESTEP 1 SEC/periods"
            })
    void whatCannotBeIsCaughtByName(String more, String named) {
        assertThat(InpReader.read("a.inp", CLEAN + more.replace('|', '\n')).problems())
                .singleElement()
                .matches(problem ->
                        problem.cause().contains(named) && problem.location().line() > 0);
    }

    @Test
    void theMapOfEpanetOneIsReadFromTheFileThatItNames(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("net.map"), "1 100 200 10\n2 300 400 12\n");
        String text = CLEAN + "MAP C:\\MODELS\\NET.MAP\n";
        Project project = Converted.open(folder.resolve("a.inp"), text);
        assertThat(project.network().getNodes().get(1).getPosition()).isEqualTo(new Point(300, 400));
        assertThat(InpWriter.text(project.network(), warning -> {})).isEqualTo(text);
        project.network().getNodes().get(1).setPosition(new Point(5, 6));
        Network again = InpReader.read("b.inp", InpWriter.text(project.network(), warning -> {}))
                .network();
        assertThat(again.getNodes())
                .extracting(Node::getPosition)
                .containsExactly(new Point(100, 200), new Point(5, 6), null);
    }

    @Test
    void aPartialNetworkGetsDefaultsAndFewWarnings() {
        StringBuilder text = new StringBuilder("[RESERVOIRS]\nN0 50\n");
        for (int i = 1; i < 100; i++) {
            text.append("[JUNCTIONS]\nN%d\n[PIPES]\nP%d N%d N%d\n".formatted(i, i, i - 1, i));
        }
        assertThat(InpReader.read("a.inp", text.toString()).problems())
                .hasSize(11)
                .noneMatch(Problem::isError);
    }

    @Test
    void aPointBeforeThreeDigitsIsAnErrorWherePointsMarkThousands() {
        assertThat(InpReader.read("a.inp", "[JUNCTIONS]\nA 1.000,5\nB 1.200").readingProblems())
                .filteredOn(Problem::isError)
                .singleElement()
                .asString()
                .contains("a.inp:3", "1.200");
    }
}
