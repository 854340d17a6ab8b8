package org.karez.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The filled bands, or the lines, of a node value. The value is interpolated linearly in each triangle of junctions.
 */
public record Contours(Triangulation triangles, Style style) {
    /** How they are drawn. */
    public enum Style {
        NONE,
        FILLED,
        LINES
    }

    private static final double OPACITY = 0.55;

    void paint(Surface surface, MapFrame frame) {
        Legend legend = frame.nodes().legend();
        double[] breaks = legend.breaks();
        List<List<double[]>> bands = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(breaks.length + 1L)
                .toList();
        int between = Math.clamp(frame.look().whole(MapStyle.CONTOUR_LINES), 1, 20);
        double width = Math.clamp(frame.look().whole(MapStyle.CONTOUR_WIDTH), 1, 10);
        for (int at = 0; at < triangles.corners.length && !frame.nodes().isEmpty(); at += 3) {
            double[] triangle = onScreen(frame, at);
            if (triangle.length == 0) {
                continue;
            }
            int low = legend.classOf((float) Math.min(triangle[2], Math.min(triangle[5], triangle[8])));
            int high = legend.classOf((float) Math.max(triangle[2], Math.max(triangle[5], triangle[8])));
            for (int band = low; band <= high; band++) {
                if (style == Style.FILLED) {
                    double[] above = band == low ? triangle : clip(triangle, breaks[band - 1], 1);
                    bands.get(band).add(flat(band == high ? above : clip(above, breaks[band], -1)));
                } else if (band > 0) {
                    trace(surface, triangle, legend, band, between, width);
                }
            }
        }
        IntStream.range(0, bands.size())
                .forEach(band -> surface.tint(bands.get(band), legend.colours()[band], OPACITY));
    }

    /** The x, y and value of each corner; empty if it is out of sight or lacks a value. */
    private double[] onScreen(MapFrame frame, int at) {
        double[] triangle = new double[9];
        int outside = 0xf;
        for (int i = 0; i < 3; i++) {
            int node = triangles.corners[at + i];
            double x = frame.view().screenX(frame.scene().places[2 * node]);
            double y = frame.view().screenY(frame.scene().places[2 * node + 1]);
            triangle[3 * i] = x;
            triangle[3 * i + 1] = y;
            triangle[3 * i + 2] = frame.nodes().values()[node];
            outside &= (x < 0 ? 1 : 0)
                    | (x > frame.view().width() ? 2 : 0)
                    | (y < 0 ? 4 : 0)
                    | (y > frame.view().height() ? 8 : 0);
        }
        return outside == 0 && Double.isFinite(triangle[2] + triangle[5] + triangle[8]) ? triangle : new double[0];
    }

    /** The part of a polygon that is above a level or, with a side of -1, below it. */
    private static double[] clip(double[] polygon, double level, int side) {
        double[] part = new double[polygon.length + 6];
        int size = 0;
        for (int i = 0; i < polygon.length; i += 3) {
            int next = (i + 3) % polygon.length;
            boolean inside = side * (polygon[i + 2] - level) >= 0;
            if (inside) {
                System.arraycopy(polygon, i, part, size, 3);
                size += 3;
            }
            if (inside != (side * (polygon[next + 2] - level) >= 0)) {
                double share = (level - polygon[i + 2]) / (polygon[next + 2] - polygon[i + 2]);
                part[size++] = polygon[i] + share * (polygon[next] - polygon[i]);
                part[size++] = polygon[i + 1] + share * (polygon[next + 1] - polygon[i + 1]);
                part[size++] = level;
            }
        }
        return Arrays.copyOf(part, size);
    }

    private static double[] flat(double[] polygon) {
        double[] corners = new double[polygon.length / 3 * 2];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = polygon[i / 2 * 3 + i % 2];
        }
        return corners;
    }

    /** Draws the contour line at the lower limit of a class, and the thinner ones within it, in the class's colour. */
    private static void trace(Surface surface, double[] triangle, Legend legend, int band, int lines, double width) {
        double[] breaks = legend.breaks();
        for (int line = 0; line < (band < breaks.length ? lines : 1); line++) {
            double level =
                    line == 0 ? breaks[band - 1] : breaks[band - 1] + (breaks[band] - breaks[band - 1]) * line / lines;
            double[] above = clip(triangle, level, 1);
            for (int i = 0; i < above.length; i += 3) {
                int next = (i + 3) % above.length;
                if (above[i + 2] == level && above[next + 2] == level) {
                    surface.line(
                            above[i],
                            above[i + 1],
                            above[next],
                            above[next + 1],
                            line == 0 ? width : width / 2.5,
                            legend.colours()[band]);
                }
            }
        }
    }
}
