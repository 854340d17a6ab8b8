package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.problem.ProblemException;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

class FileRunTest {
    private static final Path EPANETS_HYDRAULICS =
            Samples.FOLDER.resolve("hydraulics-file.hyd").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void savedHydraulicsAreEpanets() throws IOException {
        Samples.run(withHydraulics("Save", folder.resolve("a.hyd")), null, null);
        ByteBuffer saved =
                ByteBuffer.wrap(Files.readAllBytes(folder.resolve("a.hyd"))).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer expected =
                ByteBuffer.wrap(Files.readAllBytes(EPANETS_HYDRAULICS)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(saved.capacity()).isEqualTo(expected.capacity());
        int stepWords = 2 + 2 * 8 + 3 * 8;
        for (int word = 0; word < expected.capacity() / 4; word++) {
            if (word < 8 || (word - 8) % stepWords == 0 || (word - 7) % stepWords == 0) {
                assertThat(saved.getInt(4 * word)).isEqualTo(expected.getInt(4 * word));
            } else {
                assertThat(saved.getFloat(4 * word)).isCloseTo(expected.getFloat(4 * word), within(1e-4f));
            }
        }
    }

    @Test
    void epanetsHydraulicsGiveEpanetsResults() throws IOException {
        // The model's own pump curve is changed, so the results can only come from the file.
        Path model = withHydraulics("Use", EPANETS_HYDRAULICS);
        Files.writeString(model, Files.readString(model).replace("H 26 44", "H 50 70"));
        Samples.run(model, null, folder.resolve("a.out"));
        OutputFile.read(folder.resolve("a.out"))
                .assertAgreesWith(OutputFile.read(Samples.FOLDER.resolve("hydraulics-file.out")));
    }

    @Test
    void aHydraulicsFileThatIsMissingForeignOrShortIsRefused() throws IOException {
        Path file = folder.resolve("a.hyd");
        Path model = withHydraulics("Use", file);
        assertFails(305, () -> Samples.run(model, folder.resolve("a.rpt"), null));
        byte[] whole = Files.readAllBytes(EPANETS_HYDRAULICS);
        Files.write(file, Arrays.copyOf(whole, whole.length - 20));
        assertFails(307, () -> Samples.run(model, folder.resolve("a.rpt"), null));
        whole[8]++;
        Files.write(file, whole);
        assertFails(306, () -> Samples.run(model, folder.resolve("a.rpt"), null));
        assertThat(folder.toFile().list()).containsOnly("a.hyd", "a.inp");
    }

    @Test
    void noOutputMayOverwriteTheModelOrAnother() throws IOException {
        Path model = write(Samples.text("single-period"));
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), model);
        assertFails(301, () -> Samples.run(model, alias, null));
        assertFails(301, () -> Samples.run(model, folder.resolve("x"), folder.resolve("./x")));
        assertFails(301, () -> Samples.run(withHydraulics("Save", model), null, null));
    }

    @Test
    void aFolderThatIsNotThereIsNamedBeforeAnyFileChanges() throws IOException {
        Path model = write(Samples.text("single-period"));
        assertFails(304, () -> Samples.run(model, folder.resolve("a.rpt"), folder.resolve("no/a.out")));
        assertThat(folder.toFile().list()).containsOnly("a.inp");
    }

    @Test
    void aRunThatIsBrokenOffLeavesTheEarlierFilesWhole() throws IOException {
        Project project = Project.open(write(Samples.text("hazen-williams")));
        Path report = Files.writeString(folder.resolve("a.rpt"), "earlier");
        RunListener breaker = new RunListener() {
            @Override
            public void state(NetworkState state) {
                if (state.time() > 0) {
                    throw new IllegalStateException();
                }
            }
        };
        try (FileRun files = new FileRun(project, report, folder.resolve("a.out"))) {
            assertThatThrownBy(() -> files.run(new Simulation(project.network()), breaker, problem -> {}))
                    .isInstanceOf(IllegalStateException.class);
        }
        assertThat(report).hasContent("earlier");
        assertThat(folder.toFile().list()).containsOnly("a.inp", "a.rpt");
    }

    @Test
    void pagesKeepToTheirSizeAndRepeatTheHeadings() throws IOException {
        Samples.run(write(Samples.text("report-every-column", "[REPORT]\nPageSize 14")), folder.resolve("a.rpt"), null);
        String report = Files.readString(folder.resolve("a.rpt"));
        List<String> pages = List.of(report.split("\f\n"));
        assertThat(pages).hasSizeGreaterThan(5).allMatch(page -> page.lines().count() <= 14);
        assertThat(pages.get(1)).matches("(?s)  Page 2 +Every column of the report\n.*");
        assertThat(report).contains("Link Results at 1:00:00 hrs: (continued)");
    }

    @Test
    void theFileOptionSendsTheTablesElsewhere() throws IOException {
        Path tables = folder.resolve("my tables.txt");
        Samples.run(
                write(Samples.text("report-every-column", "[REPORT]\nFile \"" + tables + "\"")),
                folder.resolve("a.rpt"),
                null);
        assertThat(Files.readString(tables)).contains("Number of Pipes", "Node Results at 2:00:00");
        assertThat(Files.readString(folder.resolve("a.rpt")))
                .contains("Analysis ended")
                .doesNotContain("Node Results");
    }

    private Path withHydraulics(String use, Path file) throws IOException {
        return write(Samples.text("hydraulics-file", "Hydraulics " + use + " \"" + file + "\""));
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("a.inp"), text);
    }

    private static void assertFails(int code, ThrowingCallable work) {
        assertThatThrownBy(work)
                .isInstanceOfSatisfying(
                        ProblemException.class,
                        e -> assertThat(e.problem().code()).isEqualTo(code));
    }
}
