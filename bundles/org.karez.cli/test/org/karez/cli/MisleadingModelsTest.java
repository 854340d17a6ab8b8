package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.model.text.Numbers;
import org.karez.reports.Parameter;
import org.karez.studies.StudyType;

/** Small models that run, or fail, in a way that their author would not expect. */
class MisleadingModelsTest {
    @TempDir
    Path folder;

    private static Path model(String name) {
        return Path.of("test", "models", name + ".inp");
    }

    private static String value(String model, String report, String id, String time, int column) {
        return Invocation.of("report", report, model(model), "-D", "time=" + time, "--format", "csv")
                .out()
                .lines()
                .filter(line -> line.startsWith(id + ","))
                .map(line -> Numbers.shown(Double.parseDouble(line.split(",")[column]), 2))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        speed-pattern-vs-rule     | Rule "1" has no effect on Pump "PU": the speed pattern "S"
        rule-two-actions-one-link | its second action on Valve "V" never acts
        control-with-time-window  | Pump "PU": the words "FROM TIME 4 UNTIL TIME 6"
        well-into-full-tank       | Junction "J1" has an impossible pressure of 3229205 m
        emitter-backflow          | its emitter feeds up to 3.14 L/s
        pbv-reverse               | Valve "V" adds 10.00 m of head
        tcv-status-open           | Valve "V": its status is OPEN
        default-pattern-missing   | pattern "time" does not exist
        trace-initial             | The initial quality of nodes B has no effect
        age-idle-header           | Junction "H": it is stagnant
        empty-rule                | Rule "1": it has no action
        russian-comment-cp1251    | windows-1251
        """)
    void aModelThatCannotMeanWhatItSaysRunsWithOneWarning(String name, String warning) {
        Invocation run = Invocation.of("run", model(name));

        assertThat(run.status()).isZero();
        assertThat(run.err()).hasLineCount(1).contains("warning", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        rule-on-one-line        | 1 | on its own line
        trace-no-node           | 1 | The source trace has no trace node
        pipes-without-end-nodes | 2 | Pipe "P1": its end nodes seem to be missing
        billion-quality-steps   | 1 | 1008000000 water quality steps, above the limit of 100000000
        """)
    void aRefusalNamesItsCauseAndNothingThatFollowsFromIt(String name, int errors, String cause) {
        Invocation run = Invocation.of("run", model(name));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(errors);
        assertThat(run.err().lines().findFirst().orElseThrow()).contains(cause);
    }

    @Test
    void soundModelsStayQuiet() {
        assertThat(Stream.of(model("small-town"), Invocation.TUTORIAL, Invocation.TOWN))
                .allSatisfy(
                        model -> assertThat(Invocation.of("run", model).err()).isEmpty());
    }

    @Test
    void diametersInMetresAreNamedBeforeThePressuresThatTheyCause() {
        List<String> lines =
                Invocation.of("run", model("diameters-in-metres")).err().lines().toList();

        assertThat(lines).hasSize(2).noneMatch(line -> line.contains("PDA"));
        assertThat(lines.get(0)).contains("P1", "0.2 mm");
        assertThat(lines.get(1)).contains("warning 6", "Pipe \"P2\" is far too narrow");
    }

    /** EPANET gives 13.68 m when it reports every hour. The mean is 21.2 L/s times the mean multiplier, 1.55. */
    @Test
    void everyFrontSeesAPeakBetweenTheReportingTimes() {
        Path model = model("coarse-report-step");

        assertThat(Invocation.of("run", model).out()).contains("13.68 m", "consumption 32.86 L/s");
        assertThat(Invocation.of("report", "summary", model).out())
                .containsPattern("Minimum service pressure +13.68 m")
                .containsPattern("Mean consumption +32.86 L/s")
                .containsPattern("Pressure compliance +33.3")
                .containsPattern("\nJ3 +13.68 +6:00 +25.0\n");
        assertThat(Invocation.of("study", "scenarios", model).out())
                .containsPattern("Base +13.68 +J3 +49.68 +2 +32.86");
        assertThat(value("coarse-report-step", "nodes", "J3", "minimum", 2)).isEqualTo("13.68");
        assertThat(value("coarse-report-step", "nodes", "R1", "mean", 4)).isEqualTo("-32.86");
    }

    @Test
    void aSummaryOfResultsFromAFileSaysThatItSeesOnlyTheReportingTimes() {
        Path model = model("coarse-report-step");
        Invocation.of("run", model, folder.resolve("a.rpt"), folder.resolve("a.out"));

        assertThat(Invocation.of("report", "summary", model, "--add", folder.resolve("a.out"))
                        .out())
                .contains("only the reporting times");
    }

    @Test
    void aTankThatNeverHeldWaterSuppliesNone() {
        assertThat(value("empty-tank-supplies", "nodes", "T", "minimum", 4)).isEqualTo("0.00");
    }

    @Test
    void aControlMakesAValveRegulateAgainAndIsWrittenForEpanetAsItsSetting() {
        assertThat(value("control-status-active", "nodes", "B", "1", 2)).isEqualTo("59.71");
        assertThat(value("control-status-active", "nodes", "B", "2", 2)).isEqualTo("20.00");

        Path strict = folder.resolve("strict.inp");
        Invocation.of("convert", model("control-status-active"), strict, "--epanet-version", "2.3");
        assertThat(strict).content().contains("LINK V 20 AT TIME").doesNotContain("ACTIVE");
    }

    @Test
    void theOptionsOfEpanetThreeAreRead() {
        Invocation run = Invocation.of("run", model("epanet3-flow-units"));

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("mean consumption 20.00 L/s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"criticality", "anpf", "uncertainty", "chlorine-dose"})
    void aStudyListsApartTheJunctionsThatWereCutOffAlready(String study) {
        String[] parts = Invocation.of("study", study, model("closed-off-zone"))
                .out()
                .split("Junctions that were cut off already");

        assertThat(parts).hasSize(2);
        assertThat(parts[1]).containsPattern("J3 +5.00\nJ4 +5.00");
        assertThat(parts[0].replaceAll("(\\(|cuts junctions )J3,\\sJ4", "")).doesNotContain("J3", "J4");
    }

    @Test
    void everyNumberAndTimeOfEveryStudyHasAStatedLimitAndIsRefusedPastIt() {
        Set<Parameter.Type> bounded =
                Set.of(Parameter.Type.NUMBER, Parameter.Type.PRESSURE, Parameter.Type.FLOW, Parameter.Type.TIME);
        for (StudyType study : StudyType.all()) {
            assertThat(study.parameters())
                    .filteredOn(parameter -> bounded.contains(parameter.type()))
                    .allSatisfy(parameter -> {
                        String limit = Numbers.plain(parameter.maximum());
                        Invocation refused =
                                Invocation.of("study", study.id(), model("small-town"), "-D", parameter.id() + "=9e18");
                        assertThat(refused.status()).isEqualTo(1);
                        assertThat(refused.err()).contains(limit);
                        assertThat(Invocation.of("study", study.id(), "--list").out())
                                .contains(limit + ")");
                    });
        }
    }

    @Test
    void aStudyCannotLengthenARunPastTheLimitsOfAModel() throws IOException {
        Path model = Files.writeString(
                folder.resolve("fine.inp"),
                Files.readString(model("small-town")).replace("[END]", "[TIMES]\nHydraulic Timestep 1 sec\n"));

        assertThat(Invocation.of("study", "uncertainty", model, "-D", "lasting=80000")
                        .err())
                .contains("hydraulic steps, above the limit");
    }

    private Path written(String lines) throws IOException {
        return Files.writeString(
                folder.resolve("model.inp"),
                ("[JUNCTIONS]|J 10 10|[RESERVOIRS]|R 60|[PIPES]|P R J 100 200 120|"
                                + "[OPTIONS]|UNITS LPS|[TIMES]|DURATION 24|" + lines)
                        .replace('|', '\n'));
    }

    @Test
    void aConsumerGetsNothingWhileItIsCutOff() throws IOException {
        Path model = written("[CONTROLS]|LINK P CLOSED AT TIME 6");

        assertThat(Invocation.of("run", model).out())
                .contains("2.50 L/s", "7.50 L/s")
                .doesNotContain("10.00 L/s");
    }

    @Test
    void aStudyAndASummaryCarryTheWarningsOfTheirModel() throws IOException {
        Path model = written("[JUNCTIONS]|Hill 90 1|[PIPES]|Q J Hill 100 200 1300");

        for (String command : List.of("study anpf", "study fire-flow", "report summary")) {
            assertThat(Invocation.of(command.split(" ")[0], command.split(" ")[1], model)
                            .out()
                            .replaceAll("\\s+", " "))
                    .as(command)
                    .contains("negative pressures", "1300 is not a realistic");
        }
    }

    @Test
    void aStudyThatWouldTakeDaysIsRefused() {
        assertThat(Invocation.of(
                                "study",
                                "uncertainty",
                                Invocation.TOWN,
                                "-D",
                                "samples=10000000",
                                "-D",
                                "lasting=87600")
                        .err())
                .contains("would take days");
    }

    @Test
    void aResultsFileOfMaximaIsNotTakenForARun() throws IOException {
        Path model = written("STATISTIC MAXIMUM");
        Path results = folder.resolve("model.out");
        Invocation.of("run", model, folder.resolve("model.rpt"), results);

        assertThat(Invocation.of("report", "summary", model, "--add", results).err())
                .contains("a single statistic");
        assertThat(Invocation.of("report", "nodes", model, "--add", results).out())
                .containsIgnoringCase("maximum");
    }

    @Test
    void aTimeOfDayIsCountedFromTheStartOfTheRun() throws IOException {
        assertThat(Invocation.of("report", "nodes", written("START CLOCKTIME 8 AM"), "-D", "time=7pm")
                        .out())
                .contains("at Day 1, 19:00");
    }
}
