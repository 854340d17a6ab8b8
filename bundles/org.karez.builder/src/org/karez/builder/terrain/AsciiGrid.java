package org.karez.builder.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleConsumer;
import org.karez.gis.PixelGrid;
import org.karez.io.text.Decimals;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** An Esri ASCII grid: keywords with values, and then the cells, row by row from the north. */
final class AsciiGrid extends ElevationGrid {
    private static final int LONGEST_WORD = 64;
    private static final String KEYWORDS = "ncols|nrows|[xy]ll(corner|center)|cellsize|d[xy]|nodata_value";

    private int headerWords;
    private double noData;

    AsciiGrid(Path file) {
        super(file);
    }

    static boolean begins(byte[] head) {
        return new String(head, UTF_8).matches("(?is)[\\s\\ufeff]*(" + KEYWORDS + ")\\s.*");
    }

    @Override
    void readHeader() throws IOException {
        Map<String, Double> header = new HashMap<>();
        try (Words words = new Words()) {
            for (String key = words.next(); key.matches("(?i)" + KEYWORDS); key = words.next()) {
                header.put(key.toLowerCase(Locale.ROOT), words.number());
                headerWords += 2;
            }
        }
        width = header.getOrDefault("ncols", 0.0).intValue();
        height = header.getOrDefault("nrows", 0.0).intValue();
        noData = header.getOrDefault("nodata_value", Double.NaN);
        double dx = header.getOrDefault("dx", header.getOrDefault("cellsize", Double.NaN));
        double dy = header.getOrDefault("dy", dx);
        double left = header.getOrDefault("xllcorner", header.getOrDefault("xllcenter", Double.NaN) - dx / 2);
        double bottom = header.getOrDefault("yllcorner", header.getOrDefault("yllcenter", Double.NaN) - dy / 2);
        grid = new PixelGrid(left, dx, 0, bottom + height * dy, 0, -dy);
    }

    /** It reads to the end, because a value too many or too few would shift all rows after it. */
    @Override
    double[] read(long[] cells, DoubleConsumer progress) throws IOException {
        double[] values = new double[cells.length];
        long expected = (long) width * height;
        long cell = -headerWords;
        try (Words words = new Words()) {
            for (int next = 0; words.hasNext(); cell++) {
                if (cell % (1 << 18) == 0) {
                    progress.accept(Math.min((double) cell / expected, 1));
                }
                if (next < cells.length && cells[next] == cell) {
                    double value = words.number();
                    values[next++] = value == noData ? Double.NaN : value;
                } else {
                    words.skip();
                }
            }
        }
        if (cell != expected) {
            throw failure(TerrainFault.WRONG_COUNT.error(cell, width, height));
        }
        return values;
    }

    /** The words of the file. Any byte that is not printable ASCII separates them, a byte order mark included. */
    private final class Words implements Closeable {
        private static final int END = Integer.MIN_VALUE;

        private final InputStream stream = Files.newInputStream(file);
        private final byte[] buffer = new byte[1 << 16];
        private int position;
        private int limit;
        private int line = 1;

        Words() throws IOException {}

        private int peek() throws IOException {
            if (position == limit) {
                limit = Math.max(stream.read(buffer), 0);
                position = 0;
            }
            return limit == 0 ? END : buffer[position];
        }

        boolean hasNext() throws IOException {
            for (int next = peek(); next != END && next <= ' '; next = peek()) {
                if (next < 0 && line > 1) {
                    // It could be a typographic minus sign, which must not be passed over.
                    throw notANumber("?");
                }
                line += next == '\n' || (next == '\r' && position + 1 < limit && buffer[position + 1] != '\n') ? 1 : 0;
                position++;
            }
            return peek() != END;
        }

        void skip() throws IOException {
            while (peek() > ' ') {
                position++;
            }
        }

        /** Empty at the end of the file. */
        String next() throws IOException {
            StringBuilder word = new StringBuilder();
            for (boolean more = hasNext(); more && peek() > ' ' && word.length() < LONGEST_WORD; position++) {
                word.append((char) peek());
            }
            skip();
            return word.toString();
        }

        double number() throws IOException {
            String word = next();
            double value = Decimals.parse(word.replace(',', '.'));
            if (Double.isNaN(value) && !word.matches("(?i)-?nan")) {
                throw notANumber(word);
            }
            return value;
        }

        private ProblemException notANumber(String word) {
            return new ProblemException(TerrainFault.NOT_A_NUMBER
                    .error(Names.shortened(word))
                    .at(new Location(file.toString(), line, word)));
        }

        @Override
        public void close() throws IOException {
            stream.close();
        }
    }
}
