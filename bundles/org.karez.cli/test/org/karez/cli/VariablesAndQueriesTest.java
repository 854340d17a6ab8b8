package org.karez.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.cli.Invocation.TUTORIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.api.Model;

class VariablesAndQueriesTest {
    @TempDir
    Path folder;

    private Path project;

    /** The tutorial, with attributes from a table and with a selection set. */
    @BeforeEach
    void addAttributes() throws IOException {
        project = folder.resolve("tutorial.karez");
        Path table = Files.writeString(
                folder.resolve("mains.csv"),
                "id,type,material,year\n1,pipe,CI,1931\n6,pipe,CI,1948\n7,pipe,PVC,1999\n");
        assertThat(Invocation.of("convert", TUTORIAL, project, "--add", table).status())
                .isZero();
        Model model = Model.open(project);
        model.addSelectionSet("East", List.of(model.junction("7"), model.pipe("7"), model.junction("5")));
        model.save(project);
    }

    private static List<String> column(Invocation invocation, int index) {
        assertThat(invocation.status()).as(invocation.err()).isZero();
        return invocation
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1)[index])
                .toList();
    }

    private Invocation results(String variables, String elements) {
        return Invocation.of(
                "report",
                "results",
                project,
                "-D",
                "variables=" + variables,
                "-D",
                "elements=" + elements,
                "-D",
                "to=0");
    }

    @Test
    void theLongTableIsPlainCsvWithARowForEachElementAndTime() {
        List<String> lines =
                Invocation.of("report", "results", project).out().lines().toList();

        assertThat(lines.getFirst()).startsWith("time_s,type,id,pressure,level,volume,percent-full,head,");
        assertThat(lines).hasSize(1 + 25 * (8 + 9));
        assertThat(lines.stream().map(line -> line.split(",", -1).length).distinct())
                .hasSize(1);
        assertThat(lines.getLast()).startsWith("86400,pump,9,");
    }

    /** In EPANET 2.3.5 the velocity at the start is 1.48 m/s in pipe 1, and 1.59 m/s in pipe 6. */
    @Test
    void aReportsElementsAreIdsOrAQueryOrASet() {
        assertThat(column(results("year", "material = CI and velocity at 0 > 1.5"), 3))
                .containsExactly("1948");
        assertThat(column(results("head,flow", "east"), 2)).containsExactly("5", "7", "7");
        assertThat(column(results("level", "all"), 2)).containsExactly("8");
        assertThat(column(Invocation.of("report", "links", project, "-D", "elements=year<1950", "--format", "csv"), 0))
                .containsExactly("1", "6");
    }

    @Test
    void aTableShowsAYearWithoutDecimals() {
        assertThat(Invocation.of("report", "links", project, "-D", "variables=year,length", "-D", "elements=1")
                        .out())
                .containsPattern("Pipe +1931 +320.00");
    }

    @Test
    void anIdThatANodeAndALinkShareGivesBothInTheLongTable() {
        assertThat(column(results("level,flow", "8"), 1)).containsExactly("tank", "pipe");
        assertThat(column(results("material", "1"), 3)).containsExactly("CI");
    }

    @Test
    void aFaultyOrEmptyScopeIsAnErrorAndNeverAllElements() {
        assertThat(List.of(
                        results("flow", "year < 1950 and materal = CI"),
                        results("flow", "year < 1900"),
                        results("flw", "1")))
                .allMatch(invocation ->
                        invocation.status() != 0 && invocation.out().isEmpty())
                .map(Invocation::err)
                .satisfiesExactly(
                        err -> assertThat(err).contains("At character 17", "Did you mean material?"),
                        err -> assertThat(err).contains("year < 1900"),
                        err -> assertThat(err).contains("Did you mean flow?"));
    }

    /** Junction 7 is the highest, and alone is below 20 m at the start: 12.3 m in EPANET 2.3.5. */
    @ParameterizedTest
    @CsvSource({"East, 5 7", "elevation < 18.5, 2 4 6", "pressure at 0 < 20, 7", "all, 2 3 4 5 6 7"})
    void aStudyOfAQueryIsThatOfTheJunctionsThatMeetIt(String query, String ids) {
        Invocation listed = Invocation.of("study", "fire-flow", project, "-D", "junctions=" + ids, "--format", "csv");

        assertThat(listed.status()).isZero();
        assertThat(Invocation.of("study", "fire-flow", project, "-D", "junctions=" + query, "--format", "csv"))
                .isEqualTo(listed);
    }

    @Test
    void attributesAreListedAmongTheVariablesAndChangeNoResult() {
        assertThat(Invocation.of("report", "variables", project).out()).containsPattern("year +year +pipe +Number");
        assertThat(Invocation.of("run", project).out())
                .isEqualTo(Invocation.of("run", TUTORIAL).out());
    }

    @Test
    void aProjectHasFormatFourOnlyWhileItNeedsIt() throws IOException {
        Path plain = folder.resolve("plain.karez");
        Invocation.of("convert", TUTORIAL, plain);

        assertThat(List.of(formatOf(plain), formatOf(project))).containsExactly("1", "4");
    }

    private static String formatOf(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return new String(zip.getInputStream(zip.getEntry("karez-project")).readAllBytes(), UTF_8).strip();
        }
    }
}
