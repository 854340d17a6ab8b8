package org.karez.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Works out how much of each pixel a polygon covers: exactly along each row, and on several scan lines down it. */
final class PolygonFill {
    private static final int SCAN_LINES = 4;

    /** Is given a pixel's index in its raster, and the share of it that is covered. */
    interface Coverage {
        void accept(int pixel, double share);
    }

    private final Raster raster;
    /** The x and y of the corners, in pixels. */
    private final double[] corners;

    private final double[] crossings;
    /** For the current row, how much more each pixel is covered than the one to its left. */
    private final double[] steps;

    private int left;
    private int right;

    PolygonFill(Raster raster, double[] cornersInPoints) {
        this.raster = raster;
        corners = DoubleStream.of(cornersInPoints)
                .map(position -> position * raster.density)
                .toArray();
        crossings = new double[corners.length / 2];
        steps = new double[raster.width + 2];
    }

    void paint(Coverage coverage) {
        DoubleSummaryStatistics ys = IntStream.range(0, corners.length / 2)
                .mapToDouble(i -> corners[2 * i + 1])
                .summaryStatistics();
        int end = (int) Math.clamp(Math.ceil(ys.getMax()), 0, raster.height);
        for (int row = (int) Math.clamp(ys.getMin(), 0, raster.height); row < end; row++) {
            left = raster.width;
            right = 0;
            for (int line = 0; line < SCAN_LINES; line++) {
                scan(row + (line + 0.5) / SCAN_LINES);
            }
            double share = 0;
            for (int column = left; column <= right; column++) {
                share += steps[column];
                steps[column] = 0;
                if (column < raster.width && share > 1e-6) {
                    coverage.accept(row * raster.width + column, share > 1 - 1e-6 ? 1 : share);
                }
            }
        }
    }

    /** A scan line is inside the polygon between its first and second crossing, its third and fourth, and so on. */
    private void scan(double y) {
        int count = 0;
        for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
            if ((corners[i + 1] > y) != (corners[j + 1] > y)) {
                double along = (y - corners[i + 1]) / (corners[j + 1] - corners[i + 1]);
                crossings[count++] = Math.clamp((1 - along) * corners[i] + along * corners[j], 0, raster.width);
            }
        }
        Arrays.sort(crossings, 0, count);
        for (int i = 0; i < count; i++) {
            int column = (int) crossings[i];
            double step = (i % 2 == 0 ? 1.0 : -1.0) / SCAN_LINES;
            steps[column] += step * (column + 1 - crossings[i]);
            steps[column + 1] += step * (crossings[i] - column);
            left = Math.min(left, column);
            right = Math.max(right, column + 1);
        }
    }
}
