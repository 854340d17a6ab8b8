package org.karez.io;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Network;

class CapacityTest {
    @TempDir
    Path folder;

    @Test
    void aFilePastTheLimitOfSizeIsRefused() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("a.inp").toFile(), "rw")) {
            sparse.setLength(500_000_001);
        }
        assertThatThrownBy(() -> Project.open(folder.resolve("a.inp"))).hasMessageContaining("limit of 500 MB");
    }

    @Test
    void tooLongALineIsRefusedByItsNumber() {
        assertThatThrownBy(() -> Converted.open(folder.resolve("a.inp"), "[TITLE]\r\n\r\n" + "x".repeat(1_000_001)))
                .hasMessageContaining("a.inp:3: error 214");
    }

    @Test
    void tooManyLinesOrElementsAreRefused() {
        assertThatThrownBy(() -> Converted.open(folder.resolve("a.inp"), "\n".repeat(30_000_001)))
                .hasMessageContaining("30000000 lines");
        assertThatThrownBy(() -> Converted.open(folder.resolve("a.inp"), "[junctions]\n" + "A\n".repeat(5_000_001)))
                .hasMessageContaining("5000000 nodes and links");
    }

    @Test
    void aFullDiskIsNamed() {
        Path full = Path.of("/dev/full");
        Assumptions.assumeTrue(Files.isWritable(full));
        Network network = Project.open(Samples.EXAMPLES.resolve("town.inp")).network();
        assertThatThrownBy(() -> Formats.named("inp").write(network, null, full, Arguments.NONE))
                .hasMessageContaining("cannot be written");
    }

    @Test
    void damagedBytesOfAnInputFileGiveAnErrorOrAModel() throws IOException {
        List<byte[]> sound =
                List.of(Samples.town().getBytes(UTF_8), Samples.town().getBytes(UTF_16LE));
        Mutations.assertSurvived(folder.resolve("a.inp"), seed -> Mutations.of(sound.get((int) seed % 2), seed));
    }
}
