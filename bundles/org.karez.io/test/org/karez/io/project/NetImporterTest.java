package org.karez.io.project;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.io.Converted;
import org.karez.io.Mutations;
import org.karez.io.Project;
import org.karez.io.inp.InpWriter;
import org.karez.model.DemandModel;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.NewElements;
import org.karez.model.problem.ProblemException;

class NetImporterTest {
    @TempDir
    Path folder;

    /** A project as EPANET's Windows program lays it out. */
    private static byte[] project(int version, Charset charset) {
        Delphi out = new Delphi(charset);
        out.put("<EPANET2>", version, 2, 1, 1, 2, 1, 1, 1, 1, 1, 2, "Estación", List.of("A note"));
        out.array(("LPS,D-W,1,1,40,0.001,Continue,Día,1.5,0.5,No,Age,mg/L,1,,0.01,"
                        + ",1,Zero,-0.5,0,0,0,2,1:00,5,1:00,0:00,1:00,0:00,6 pm,None,75," + "0,,0,2,10,0")
                + (version > 20_200 ? ",0,LPS,PDA,0,20,0.5" : ""));
        out.put(true, 1, "Día", "Weekdays", List.of("1", "1.2"), 1, "C", "", "PUMP", List.of("10"), List.of("40"));
        out.put(2, "A", 1.5, -2.25)
                .array("School,north,10,2,,1,0.3,,,,CONCEN")
                .put(List.of("2\r\rHomes", "3\rDía\rShops"));
        out.put("B", -1e10, -1e10).array(",,12,4,Día,1,,0.5,7,,MASS").put(List.of("1\r \r "));
        out.put(1, "R", 0.0, 0.0).array(",,20");
        out.put(1, "T", 5.0, 5.0).array(",,40,2,0,5,10,,,2Comp,0.2,-1,,,,CONCEN,Yes");
        out.put(2, "1", "A", "B", 1, 3.0, 4.0)
                .array(",,100,200,0.1,0,CV,,-2")
                .put("2", "B", "T", 0)
                .array(",,50,150,0.1,0,Open");
        out.put(1, "U", "R", "A", 0)
                .array(",,C,,0.9,,Closed,,0.2")
                .put(1, "V", "A", "B", 0)
                .array(",,100,TCV,3,0,Open");
        out.put(
                List.of("LINK U OPEN AT TIME 1"),
                List.of("RULE 1", "IF TANK T LEVEL > 4", "THEN PUMP U STATUS IS CLOSED"));
        out.put(
                1,
                "Works",
                7.0,
                8.0,
                "R",
                "Arial",
                12,
                true,
                false,
                2,
                "U",
                0.0,
                0.0,
                100.0,
                90.0,
                1,
                "C:\\My maps\\town.bmp",
                1.0,
                2.0);
        for (int i = 0; i < 16; i++) {
            out.put(true);
        }
        out.put(3, 1, 2, 5, 1, 100, 100, 100, 100, 1, 255, 1, 255, "", "", "", "", "", "", "", 10)
                .array("N,,,L");
        return out.array(",,5")
                .array(",")
                .array(",,0,10,0,20,50")
                .array(",,1000,12,100")
                .bytes
                .toByteArray();
    }

    @ParameterizedTest
    @CsvSource({"20008,windows-1252", "20201,UTF-8"})
    void aProjectIsKnownByItsContentAndReadWithItsMap(int version, String charset) throws IOException {
        Project project = Converted.open(folder.resolve("a.inp"), project(version, Charset.forName(charset)));
        assertThat(project.canRun()).isTrue();
        assertThat(project.network().getSettings())
                .extracting(setting -> setting.getKey() + "=" + setting.getValue())
                .contains("SHOW_NODE_IDS=true", "NODE_SIZE=7", "LINK_SIZE=1", "ARROW_STYLE=2", "BACKGROUND=0");
        assertThat(InpWriter.text(project.network(), warning -> {})
                        .replaceAll(" +", " ")
                        .lines()
                        .map(String::strip))
                .contains(
                        "Estación",
                        "A note",
                        "A 10 ;School",
                        "B 12 4 Día",
                        "R 20",
                        "T 40 2 0 5 10 0 * YES",
                        "1 A B 100 200 0.1 0 CV",
                        "U R A HEAD C SPEED 0.9",
                        "V A B 100 TCV 3 0",
                        "NODE A north",
                        "A 2 ;Homes",
                        "A 3 Día ;Shops",
                        "U CLOSED",
                        "V OPEN",
                        ";Weekdays",
                        "Día 1 1.2",
                        "C 10 40",
                        "LINK U OPEN AT TIME 1:00",
                        "IF TANK T LEVEL > 4",
                        "PUMP U PRICE 0.2",
                        "A 0.3",
                        "B 0.5",
                        "B MASS 7",
                        "ORDER WALL 0",
                        "WALL 1 -2",
                        "TANK T -1",
                        "T 2COMP 0.2",
                        "QUALITY TIMESTEP 0:05",
                        "START CLOCKTIME 18:00",
                        "UNBALANCED CONTINUE 10",
                        "PATTERN Día",
                        "DEMAND MULTIPLIER 1.5",
                        "QUALITY AGE",
                        "A 1.5 -2.25",
                        "1 3 4",
                        "7 8 \"Works\" R",
                        "DIMENSIONS 0 0 100 90",
                        "UNITS METERS",
                        "FILE \"C:\\My maps\\town.bmp\"");
        Network network = project.network();
        assertThat(network.getNodes().get(1).getPosition()).isNull();
        assertThat(network.getMap().getLabels().getFirst().getMeter().getId()).isEqualTo("U");
        assertThat(network.getHydraulics().getDemandModel() == DemandModel.PRESSURE_DRIVEN)
                .isEqualTo(version > 20_200);
        assertThat(new NewElements(network).nextId(Literals.PIPE)).isEqualTo("L10");
    }

    @Test
    void aProjectThatIsCutShortNeverOpensInSilence() throws IOException {
        byte[] whole = project(20_201, UTF_8);
        for (int length = 0; length < whole.length; length++) {
            try {
                assertThat(Converted.open(folder.resolve("a.net"), Arrays.copyOf(whole, length))
                                .problems())
                        .asString()
                        .contains("truncated");
            } catch (ProblemException e) {
                assertThat(e).hasMessageContaining("truncated");
            }
        }
    }

    @Test
    void damageGivesAnErrorOrAModel() throws IOException {
        byte[] sound = project(20_008, ISO_8859_1);
        Mutations.assertSurvived(folder.resolve("a.net"), seed -> Mutations.of(sound, seed));
    }

    private static final class Delphi {
        final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        final Charset charset;

        Delphi(Charset charset) {
            this.charset = charset;
        }

        Delphi array(String texts) {
            Object[] items = texts.split(",", -1);
            return put(items.length).put(items);
        }

        Delphi put(Object... values) {
            for (Object value : values) {
                ByteBuffer next = ByteBuffer.allocate(300).order(ByteOrder.LITTLE_ENDIAN);
                switch (value) {
                    case Boolean flag -> next.put((byte) (flag ? 9 : 8));
                    case Integer whole -> next.put((byte) 3).putShort(whole.shortValue());
                    case Double real ->
                        next.put((byte) 5)
                                .putLong(real == 0 ? 0 : Double.doubleToLongBits(real) << 11 | Long.MIN_VALUE)
                                .putShort((short) (Math.getExponent(real) + 16_383 + (real < 0 ? 0x8000 : 0)));
                    case List<?> texts -> {
                        bytes.write(1);
                        put(texts.toArray());
                        next.put((byte) 0);
                    }
                    default -> putText(value.toString(), next);
                }
                bytes.write(next.array(), 0, next.position());
            }
            return this;
        }

        private void putText(String text, ByteBuffer next) {
            byte[] letters = text.getBytes(charset);
            (letters.length > text.length()
                            ? next.put((byte) 20).putInt(letters.length)
                            : next.put((byte) 6).put((byte) letters.length))
                    .put(letters);
        }
    }
}
