package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
    @TempDir
    Path folder;

    private Path gbk() throws IOException {
        return Files.write(folder.resolve("a.inp"), "[JUNCTIONS]\n一号水泵 1\n".getBytes("GBK"));
    }

    @Test
    void aModelGoesThroughAProjectUnchangedAndRunsFromIt() {
        assertThat(Invocation.of("convert", Invocation.TOWN, folder.resolve("a.karez")))
                .isEqualTo(new Invocation(0, "", ""));
        Invocation.of("convert", folder.resolve("a.karez"), folder.resolve("b.inp"));
        assertThat(folder.resolve("b.inp")).hasSameBinaryContentAs(Invocation.TOWN);
        assertThat(Invocation.of("run", folder.resolve("a.karez")).out())
                .isEqualTo(Invocation.of("run", Invocation.TOWN).out());
    }

    @Test
    void theEncodingIsThatOfTheOutput() throws IOException {
        assertThat(Invocation.of("convert", gbk(), folder.resolve("b.inp"), "--encoding", "utf-8")
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("b.inp"))).contains("一号水泵");
        Invocation narrow = Invocation.of("convert", gbk(), folder.resolve("c.inp"), "--encoding", "windows-1252");
        assertThat(narrow.status()).isOne();
        assertThat(narrow.err()).contains("\"一号水泵\" cannot be written");
    }

    @Test
    void checkTakesTheEncodingOfItsModel() throws IOException {
        assertThat(Invocation.of("check", gbk()).err()).contains("read as GBK");
        assertThat(Invocation.of("check", gbk(), "--encoding", "GBK").err()).doesNotContain("read as");
    }

    @Test
    void unitsAreConverted() throws IOException {
        Invocation.of("convert", Invocation.TUTORIAL, folder.resolve("a.inp"), "--units", "gpm");
        assertThat(Files.readString(folder.resolve("a.inp"))).contains("GPM", "44.6194225722");
    }

    @Test
    void aTimeRunsTheModelForItsResults() throws IOException {
        assertThat(Invocation.of(
                                "convert",
                                Invocation.TOWN,
                                folder.resolve("a.geojson"),
                                "--time",
                                "7",
                                "--from-crs",
                                "32633")
                        .status())
                .isZero();
        assertThat(Files.readString(folder.resolve("a.geojson"))).contains("\"pressure\":", "\"flow\":");
    }

    @Test
    void aBrokenModelConvertsOnlyWhereNothingIsLost() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.inp"), "[PIPES]\nP A B 1 1 1\n");
        assertThat(Invocation.of("convert", broken, folder.resolve("b.inp")).status())
                .isZero();
        assertThat(Invocation.of("convert", broken, folder.resolve("b.dxf")).status())
                .isOne();
        assertThat(Invocation.of("convert", Files.writeString(broken, "Dear all"), folder.resolve("c.inp"))
                        .status())
                .isOne();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.inp", "b.inp");
    }

    @Test
    void wrongChoicesAreExplained() {
        assertThat(Invocation.of("convert", Invocation.TOWN, folder.resolve("a.doc"))
                        .err())
                .contains(".karez", ".geojson");
        assertThat(Invocation.of("convert", Invocation.TOWN, folder.resolve("a.net"))
                        .err())
                .contains("does not write");
        assertThat(Invocation.of("convert", Invocation.TOWN, folder.resolve("a.inp"), "--epanet-version", "3")
                        .err())
                .contains("2.2, 2.3");
        assertThat(Invocation.of("convert", Invocation.TOWN, folder.resolve("a.inp"), "--snap", "1")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theFormatsAreListed() {
        assertThat(Invocation.of("convert", "--list").out()).contains("Karez project", "Shapefile", "snap");
    }
}
