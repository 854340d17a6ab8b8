package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;
import org.karez.model.scenario.Scenarios;

/** No command destroys a model, or a file that a model merely names. */
class OverwritingTest {
    @TempDir
    Path folder;

    private Path first;
    private Path second;

    @BeforeEach
    void copyModels() throws IOException {
        first = Files.copy(Invocation.TUTORIAL, folder.resolve("a.inp"));
        second = Files.copy(Invocation.TOWN, folder.resolve("b.inp"));
    }

    private Object[] command(String line) {
        return Stream.of(line.split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run a.inp b.inp",
                "a.inp b.inp",
                "run a.inp a.rpt b.inp",
                "report summary a.inp --format text -o b.inp",
                "study scenarios a.inp --format csv -o b.inp",
                "convert a.inp b.inp --to partial",
                "convert b.inp b.inp --to partial",
                "convert a.inp b.inp --to geojson",
                "convert a.inp b.inp --to karez"
            })
    void aModelIsReplacedWithOtherContentOnlyByForce(String line) throws IOException {
        Invocation refused = Invocation.of(command(line));

        assertThat(refused.status()).isEqualTo(1);
        assertThat(refused.err()).contains("b.inp", "Nothing was written", "--force");
        assertThat(second).hasSameBinaryContentAs(Invocation.TOWN);
        assertThat(folder.toFile().list()).containsOnly("a.inp", "b.inp");

        assertThat(Invocation.of(command(line + " --force")).status()).isZero();
        assertThat(Files.mismatch(second, Invocation.TOWN)).isNotNegative();
    }

    @ParameterizedTest
    @CsvSource({"inp, UTF-16", "inp, UTF-8", "karez,"})
    void aModelIsKnownByItsContentWhateverItsName(String format, String encoding) throws IOException {
        String named = encoding == null ? "" : " --encoding " + encoding;
        Invocation.of(command("convert b.inp notes.txt --to " + format + named));
        byte[] before = Files.readAllBytes(folder.resolve("notes.txt"));

        assertThat(Invocation.of(command("report summary a.inp -o notes.txt")).status())
                .isEqualTo(1);
        assertThat(folder.resolve("notes.txt")).hasBinaryContent(before);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run a.inp a.rpt a.out",
                "convert a.inp b.inp",
                "convert a.inp a.inp --units GPM",
                "convert a.inp p.inp --to partial",
                "convert a.inp a.scn",
                "convert a.inp a.map",
                "convert a.inp a.karez"
            })
    void aCommandCanBeRepeatedOverItsOwnOutput(String line) {
        assertThat(Invocation.of(command(line)).status()).isZero();
        assertThat(Invocation.of(command(line)).status()).isZero();
    }

    @Test
    void aProjectIsNotCutDownToOneScenarioInPlace() throws IOException {
        Network network = Project.open(first).network();
        Scenarios.add(network, "Peak", null);
        Path project = folder.resolve("a.karez");
        Formats.named("karez").write(network, null, project, Arguments.NONE);

        assertThat(Invocation.of(command("convert a.karez a.karez --scenario Peak"))
                        .err())
                .contains("would be lost");
        assertThat(Project.open(project).network().getScenarios()).hasSize(1);
    }

    private void append(String lines) throws IOException {
        Files.writeString(first, Files.readString(first).replace("[END]", "") + lines + "\n");
    }

    @Test
    void onlyRunWritesTheHydraulicsThatAModelNamesAndSaysSo() throws IOException {
        Path hydraulics = folder.resolve("saved.hyd");
        append("[OPTIONS]\nHYDRAULICS SAVE " + hydraulics);

        assertThat(Invocation.of("report", "nodes", first).err()).contains("is not written");
        assertThat(Invocation.of("study", "scenarios", first).status()).isZero();
        assertThat(Invocation.of(command("convert a.inp a.csv --time 1:00")).status())
                .isZero();
        assertThat(hydraulics).doesNotExist();

        for (int run = 0; run < 2; run++) {
            assertThat(Invocation.of("run", first).err()).contains("Wrote " + hydraulics, "HYDRAULICS SAVE");
        }
        assertThat(hydraulics).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[OPTIONS]\nHYDRAULICS SAVE ", "[REPORT]\nNODES ALL\nFILE "})
    void aFileThatAModelNamesIsNeverReplacedWithAnotherKind(String option) throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "Call the client");
        append(option + notes);

        Invocation run = Invocation.of(command("run a.inp a.rpt --force"));

        assertThat(notes).hasContent("Call the client");
        assertThat(run.status()).isZero();
        assertThat(run.err())
                .contains("warning", notes + "\", which exists and is not a")
                .doesNotContain("Wrote");
    }

    @Test
    void theTablesThatAModelRedirectsReplaceEarlierOnes() throws IOException {
        Path tables = folder.resolve("tables.txt");
        append("[REPORT]\nNODES ALL\nFILE " + tables);

        for (int run = 0; run < 2; run++) {
            assertThat(Invocation.of(command("run a.inp a.rpt")).err()).contains("Wrote " + tables);
        }
        assertThat(tables).content().contains("Node Results");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report nodes a.inp", "run a.inp", "check a.inp", "--help"})
    @EnabledOnOs(OS.LINUX)
    void aFullDiskUnderStandardOutputIsAFailure(String line) throws Exception {
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        Process process = new ProcessBuilder(Stream.concat(java, Stream.of(command(line)))
                        .map(Object::toString)
                        .toList())
                .redirectOutput(new File("/dev/full"))
                .redirectError(folder.resolve("err").toFile())
                .start();

        assertThat(process.waitFor()).isEqualTo(1);
        assertThat(folder.resolve("err"))
                .content()
                .contains("The output is incomplete")
                .hasLineCount(1);
    }

    @Test
    void aProjectKeepsItsScenariosUnlessForced() throws IOException {
        Network network = Project.open(first).network();
        Scenarios.add(network, "Wide", null);
        Path project = folder.resolve("a.karez");
        Formats.toWrite(project).write(network, null, project, Arguments.NONE);

        assertThat(Invocation.of("convert", first, project).err()).contains("would be lost: Wide");
        assertThat(Invocation.of("study", "chlorine-dose", first, "--save", project)
                        .err())
                .contains("would be lost: Wide");
        assertThat(Invocation.of("convert", project, project, "--units", "CMH").status())
                .isZero();
        assertThat(Project.open(project).network().getScenarios()).hasSize(1);
        assertThat(Invocation.of("convert", first, project, "--force").status()).isZero();
    }
}
