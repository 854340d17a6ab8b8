package org.karez.builder.terrain;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import mil.nga.tiff.compression.LZWCompression;
import mil.nga.tiff.compression.PackbitsCompression;

/**
 * How the strips or tiles of a TIFF are packed, by the codes of TIFF 6.0 and of Adobe's Technical Note 3.
 *
 * @param samples those of one pixel that are stored together
 * @param columns the pixels in one row of a block
 */
record TiffCoding(int compression, int predictor, int sampleBytes, int samples, int columns) {
    /** The library logs damage that it also reports. A logger's level lasts only while it is referred to. */
    private static final Logger LIBRARY_LOG = Logger.getLogger(LZWCompression.class.getName());

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private static final int NONE = 1;
    private static final int LZW = 5;
    private static final int DEFLATE = 8;
    private static final int OLD_DEFLATE = 32946;
    private static final int PACK_BITS = 32773;
    private static final int DIFFERENCES = 2;
    private static final int FLOATING_POINT = 3;

    boolean isKnown() {
        return List.of(NONE, LZW, DEFLATE, OLD_DEFLATE, PACK_BITS).contains(compression);
    }

    boolean isPlain() {
        return compression == NONE;
    }

    int rowBytes() {
        return columns * samples * sampleBytes;
    }

    /** The first rows of a block. */
    ByteBuffer decode(ByteBuffer packed, int rows) throws IOException {
        byte[] bytes = unpack(packed, rows * rowBytes());
        if (bytes.length < rows * rowBytes()) {
            throw new EOFException();
        }
        ByteBuffer block =
                ByteBuffer.wrap(bytes).order(predictor == FLOATING_POINT ? ByteOrder.BIG_ENDIAN : packed.order());
        for (int row = 0; row < rows; row++) {
            if (predictor == DIFFERENCES) {
                addDifferences(block, row * rowBytes());
            } else if (predictor == FLOATING_POINT) {
                gatherBytes(bytes, row * rowBytes());
            }
        }
        return block;
    }

    private byte[] unpack(ByteBuffer packed, int size) throws IOException {
        byte[] bytes = new byte[packed.remaining()];
        packed.get(bytes);
        try {
            if (compression == LZW || compression == PACK_BITS) {
                return (compression == LZW ? new LZWCompression() : new PackbitsCompression())
                        .decode(bytes, packed.order());
            }
            try (InputStream stream = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
                return stream.readNBytes(size);
            }
        } catch (ZipException | RuntimeException e) {
            // The library reports damage with several kinds of exception.
            throw new EOFException(e.getMessage());
        }
    }

    /** Each sample is stored as its difference from that of the pixel to its left. */
    private void addDifferences(ByteBuffer block, int start) {
        int step = samples * sampleBytes;
        for (int at = start + step; at < start + rowBytes(); at += sampleBytes) {
            switch (sampleBytes) {
                case 1 -> block.put(at, (byte) (block.get(at) + block.get(at - step)));
                case 2 -> block.putShort(at, (short) (block.getShort(at) + block.getShort(at - step)));
                case 4 -> block.putInt(at, block.getInt(at) + block.getInt(at - step));
                default -> block.putLong(at, block.getLong(at) + block.getLong(at - step));
            }
        }
    }

    /** A row holds the highest byte of every number first, then the next highest, all as differences. */
    private void gatherBytes(byte[] bytes, int start) {
        byte[] row = Arrays.copyOfRange(bytes, start, start + rowBytes());
        for (int i = samples; i < row.length; i++) {
            row[i] += row[i - samples];
        }
        int count = columns * samples;
        for (int i = 0; i < row.length; i++) {
            bytes[start + i % count * sampleBytes + i / count] = row[i];
        }
    }
}
