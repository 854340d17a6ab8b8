package org.karez.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.io.Converted;
import org.karez.io.Project;
import org.karez.model.problem.ProblemException;

class EncodingTest {
    @TempDir
    Path folder;

    private static String tutorial(String id) {
        return "[JUNCTIONS]\n" + id + " 10 5\n[RESERVOIRS]\nR 50\n[PIPES]\nP R " + id + " 100 12 100\n";
    }

    @ParameterizedTest
    @CsvSource({
        "GBK,一号水泵",
        "GBK,基础",
        "GBK,北京",
        "GBK,J1节点",
        "GB18030,水泵㐀𠀀",
        "windows-1256,پمپ",
        "windows-1256,مخزن",
        "windows-1256,خزان1",
        "windows-1252,Estación",
        "windows-1252,Reservatório",
        "windows-1252,Estação",
        "windows-1252,Château",
        "windows-1252,Behälter",
        "windows-1252,Nœud",
        "windows-1252,Año",
        "windows-1252,Ø200",
        "windows-1250,Żeliwo",
        "windows-1250,Węzeł",
        "windows-1250,Nádrž",
        "windows-1250,Čerpadlo",
        "windows-1250,Staţie",
        "windows-1251,Насос",
        "windows-1251,Узел1",
        "windows-1251,БАК",
        "windows-1251,ЭЦВ",
        "windows-1251,ЦНС",
        "windows-1251,РЧВ",
        "windows-1251,ВЗУ",
        "windows-1251,ПЭ100",
        "windows-1256,آب",
        "windows-1256,چاه",
        "windows-1256,مضخة"
    })
    void aCodePageIsGuessedAnnouncedAndRemembered(String charset, String id) throws IOException {
        byte[] bytes = tutorial(id).getBytes(charset);
        Project project = Converted.open(folder.resolve("a.inp"), bytes);
        assertThat(project.network().getNodes().getFirst().getId()).isEqualTo(id);
        assertThat(project.problems()).singleElement().asString().contains("a.inp:2: warning", charset, id);
        Converted.write(project, folder.resolve("b.inp"));
        assertThat(folder.resolve("b.inp")).hasBinaryContent(bytes);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void unicodeNeedsNoGuess(String charset, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\ufeff" : "") + tutorial("泵é")).getBytes(charset);
        Project project = Converted.open(folder.resolve("a.txt"), bytes);
        assertThat(project.problems()).isEmpty();
        assertThat(project.network().getNodes().getFirst().getId()).isEqualTo("泵é");
        Converted.write(project, folder.resolve("b.inp"));
        assertThat(folder.resolve("b.inp")).hasBinaryContent(bytes);
    }

    @Test
    void aNamedEncodingOverridesTheGuess() throws IOException {
        Project project =
                Converted.open(folder.resolve("a.inp"), tutorial("Αντλία").getBytes("windows-1253"), "encoding=1253");
        assertThat(project.network().getNodes().getFirst().getId()).isEqualTo("Αντλία");
        assertThat(project.problems()).isEmpty();
    }

    @Test
    void bytesThatAreNotOfTheNamedEncodingAreAnErrorWithItsLine() {
        assertThatThrownBy(() ->
                        Converted.open(folder.resolve("a.inp"), tutorial("é").getBytes(ISO_8859_1), "encoding=UTF-8"))
                .hasMessageContaining("a.inp:2: error");
    }

    @Test
    void textThatTheTargetCannotHoldIsNamedAndNothingIsWritten() throws IOException {
        Project project = Converted.open(folder.resolve("a.inp"), tutorial("水泵"));
        Path old = Files.writeString(folder.resolve("b.inp"), "old");
        assertThatThrownBy(() -> Converted.write(project, old, "encoding=windows-1252"))
                .hasMessageContainingAll("b.inp:2", "水泵", "windows-1252");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.inp", "b.inp");
    }

    @Property(seed = "31", tries = 2000)
    void anyBytesAreRefusedOrComeBackTheSame(@ForAll byte[] bytes) {
        try {
            DecodedText decoded = new Decoder("a", warning -> {}).detect(bytes, null);
            assertThat(decoded.encoding().encode(decoded.text(), "a")).isEqualTo(bytes);
        } catch (ProblemException e) {
            assertThat(e).hasMessageContaining("UTF-");
        }
    }

    @Test
    void aStrayByteDoesNotGarbleTheRestOfAFileInUtf8() throws IOException {
        byte[] bytes = (tutorial("一号水泵") + ";x").getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xe9;
        Project project = Converted.open(folder.resolve("a.inp"), bytes);
        assertThat(project.network().getNodes().getFirst().getId()).isEqualTo("一号水泵");
        assertThat(project.problems()).singleElement().asString().contains("a.inp:7: warning");
        Converted.write(project, folder.resolve("b.inp"));
        assertThat(folder.resolve("b.inp")).hasBinaryContent(bytes);
    }
}
