package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A binary output file, taken apart as the manual describes it and with none of the product's code. */
public record OutputFile(byte[] bytes) {
    private static final String[] SERIES =
            "demand,head,pressure,quality,flow,velocity,loss,link quality,status,setting,reaction,friction".split(",");
    private static final int FRICTION = 11;

    public static OutputFile read(Path file) throws IOException {
        return new OutputFile(Files.readAllBytes(file));
    }

    /** Every value agrees to 1 part in 5000 of itself, plus 1 in 50,000 of the largest of its kind. */
    public void assertAgreesWith(OutputFile expected) {
        assertThat(bytes).hasSameSizeAs(expected.bytes);
        // The name of the model's file lies between these two.
        assertThat(Arrays.copyOfRange(bytes, 0, 300)).isEqualTo(Arrays.copyOfRange(expected.bytes, 0, 300));
        assertThat(Arrays.copyOfRange(bytes, 560, energyStart()))
                .isEqualTo(Arrays.copyOfRange(expected.bytes, 560, energyStart()));
        assertSameResults(expected);
        for (int at = bytes.length - 28; at < bytes.length - 12; at += 4) {
            assertClose("mean reaction rate", real(at), expected.real(at), 1e-6);
        }
        assertThat(integer(bytes.length - 8)).as("warning").isEqualTo(expected.integer(bytes.length - 8));
    }

    public void assertSameResults(OutputFile expected) {
        assertThat(periods()).isEqualTo(expected.periods());
        for (int at = energyStart(); at < resultsStart(); at += 4) {
            assertClose("energy", real(at), expected.real(at), 1e-6);
        }
        for (int series = 0; series < SERIES.length; series++) {
            float[] got = series(series);
            float[] wanted = expected.series(series);
            double peak = 0;
            for (float value : wanted) {
                peak = Math.max(peak, Math.abs(value));
            }
            for (int i = 0; i < wanted.length; i++) {
                // A friction factor is a loss over a flow squared: where next to nothing flows it is noise.
                if (series != FRICTION || expected.series(5)[i] > 0.1) {
                    double floor = series == FRICTION ? 1e-4 : 1e-6 + 2e-5 * peak;
                    assertClose(SERIES[series] + " " + i, got[i], wanted[i], floor);
                }
            }
        }
    }

    private static void assertClose(String what, double value, double expected, double floor) {
        assertThat(value).as(what).isCloseTo(expected, within(floor + 2e-4 * Math.abs(expected)));
    }

    /** One variable, period after period. */
    public float[] series(int series) {
        int nodes = integer(8);
        int links = integer(16);
        int count = series < 4 ? nodes : links;
        int offset = series < 4 ? series * nodes : 4 * nodes + (series - 4) * links;
        float[] values = new float[count * periods()];
        for (int i = 0; i < values.length; i++) {
            values[i] = real(resultsStart() + 4 * (i / count * (4 * nodes + 8 * links) + offset + i % count));
        }
        return values;
    }

    private int periods() {
        return integer(bytes.length - 12);
    }

    private int energyStart() {
        return 884 + 36 * integer(8) + 52 * integer(16) + 8 * integer(12);
    }

    private int resultsStart() {
        return energyStart() + 28 * integer(20) + 4;
    }

    private int integer(int at) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
    }

    private float real(int at) {
        return Float.intBitsToFloat(integer(at));
    }
}
