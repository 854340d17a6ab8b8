package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
    private static final String PLUGIN = """
            <plugin><extension point="org.karez.reports.reports">
              <report id="prices" name="Prices" class="org.karez.cli.VendorReport">
                <parameter id="price" label="Price" type="number" default="2"/>
                <parameter id="failure" label="Failure" type="choice">
                  <choice id="none" label="None"/><choice id="early" label="Early"/>
                  <choice id="late" label="Late"/><choice id="nothing" label="Nothing"/>
                </parameter>
              </report>
              <report id="odd" name="Odd" class="Missing"><parameter id="x" label="X" type="colour"/></report>
            </extension></plugin>
            """;

    @TempDir
    Path folder;

    /** In a JVM of its own, with a small heap and a vendor's plug-in. */
    private Invocation apart(Object... arguments) throws Exception {
        Path plugin = Files.createDirectories(folder.resolve("plugin/META-INF")).getParent();
        Files.writeString(plugin.resolve("plugin.xml"), PLUGIN);
        Files.writeString(plugin.resolve("META-INF/MANIFEST.MF"), "Bundle-SymbolicName: com.example.prices\n");
        Stream<Object> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + plugin,
                Main.class.getName(),
                "report");
        int status = new ProcessBuilder(Stream.concat(java, Stream.of(arguments))
                        .map(Object::toString)
                        .toList())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start()
                .waitFor();
        return new Invocation(status, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void theExtensionChoosesTheFormatAndWithNoFileTextIsPrinted() {
        assertThat(Invocation.of("report", "energy", Invocation.TOWN).out()).contains("Energy use by pump", "Booster");
        assertThat(Invocation.of("report", "nodes", Invocation.TUTORIAL, "--format", "csv", "-D", "time=6:00")
                        .out())
                .startsWith("ID,Kind,Pressure (m)")
                .hasLineCount(9);
        assertThat(Invocation.of(
                        "report",
                        "status",
                        Invocation.TOWN,
                        "-o",
                        folder.resolve("Log.PDF"),
                        "--paper",
                        "a3",
                        "--landscape"))
                .isEqualTo(new Invocation(0, "", ""));
        assertThat(folder.resolve("Log.PDF"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF-");
        assertThat(Invocation.of("report", "--list").out())
                .contains("summary", "status", "energy", "calibration", "reaction", "full", "-D least-pressure=");
    }

    @Test
    void wrongUsageIsExplainedAndNoInputIsWrittenOver() throws IOException {
        Path model = Files.copy(Invocation.TUTORIAL, folder.resolve("model.txt"));

        assertThat(Invocation.of("report", "summary").status()).isEqualTo(2);
        assertThat(Invocation.of("report", "summary", model, "-D", "colour=red").err())
                .contains("no parameter \"colour\"");
        assertThat(Invocation.of("report", "summary", model, "--format", "pdf").err())
                .contains("-o");
        assertThat(Invocation.of("report", "summary", model, "-o", folder.resolve("a.doc"))
                        .err())
                .contains("a.doc", ".pdf, .html");
        assertThat(Invocation.of("report", "summary", model, "-o", model).status())
                .isEqualTo(1);
        assertThat(model).hasSameBinaryContentAs(Invocation.TUTORIAL);
    }

    @Test
    void resultsFromAFileGiveTheSameTablesAsARun() {
        Path results = folder.resolve("town.out");
        Invocation.of("run", Invocation.TOWN, folder.resolve("town.rpt"), results);

        // A file of results has no power, efficiency, energy or cost, so only a run's table has those columns.
        String columns = "variables=flow,velocity,head-loss,link-quality,status,setting,head-gain,speed";
        Object[] history = {"report", "link-history", Invocation.TOWN, "-D", "links=Duty,Booster,Standby", "-D", columns
        };

        assertThat(Invocation.of(Stream.concat(Stream.of(history), Stream.of("--add", results))
                                .toArray())
                        .out())
                .contains("Closed", "Open")
                .isEqualTo(Invocation.of(history).out());
        assertThat(Invocation.of("report", "link-history", Invocation.TOWN, "-D", "links=Duty", "--add", results)
                        .out())
                .contains("Head gain")
                .doesNotContain("Power");
        assertThat(Invocation.of("report", "energy", results).err()).contains("came from a file");
    }

    @Test
    void aRunThatHaltsStillHasItsStatusReport() {
        Invocation halted =
                Invocation.of("report", "status", Path.of("..", "org.karez.io", "test", "networks", "no-solution.inp"));

        assertThat(halted.status()).isEqualTo(1);
        assertThat(halted.out()).contains("The run stopped early", "Warnings and errors of the run");
    }

    @Test
    void aVendorsReportWorksAsKarezsOwnDo() throws Exception {
        assertThat(apart("prices", Invocation.TUTORIAL, "-D", "price=3,5").out())
                .containsPattern("8 +3.5");
        Invocation list = apart("--list");

        assertThat(list.out()).startsWith("summary").contains("-D failure=none|early|late|nothing");
        assertThat(list.err()).contains("com.example.prices", "type=\"colour\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"early", "late", "nothing"})
    void aReportThatFailsIsItsPlugInsFaultAndHarmsNoFile(String failure) throws Exception {
        Path file = Files.writeString(folder.resolve("prices.csv"), "earlier");

        Invocation failed = apart("prices", Invocation.TUTORIAL, "-D", "failure=" + failure, "-o", file);

        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.err()).contains("com.example.prices").hasLineCount(1);
        assertThat(file).hasContent("earlier");
    }

    /** 2,000 nodes and as many pipes at 1,001 times are 96 MB, three times the heap. */
    @Test
    void resultsLargerThanTheHeapCanBeRead() throws Exception {
        String chain = IntStream.rangeClosed(1, 2000)
                .mapToObj(i ->
                        "[JUNCTIONS]\nJ" + i + " 0 0.001\n[PIPES]\nP" + i + " J" + (i - 1) + " J" + i + " 1 900 140\n")
                .collect(Collectors.joining());
        String heads = IntStream.rangeClosed(0, 1000)
                .mapToObj(hour -> "Rise " + (1 + hour / 100.0) + "\n")
                .collect(Collectors.joining());
        Path model = Files.writeString(
                folder.resolve("long.inp"),
                chain + "[RESERVOIRS]\nJ0 100 Rise\n[PATTERNS]\n" + heads
                        + "[TIMES]\nDuration 1000\n[OPTIONS]\nUnits LPS\n");

        assertThat(apart("node-history", model, "-D", "nodes=J2000").out())
                .containsPattern("\n Day 1, 00:00 +J2000 +100.00 ")
                .containsPattern("\nDay 42, 16:00 +J2000 +1100.00 ");
        // Each head from 100 to 1,099 m holds for an hour.
        assertThat(apart("nodes", model, "-D", "time=mean").out()).containsPattern("\nJ777 +Junction +599.50 ");
    }
}
