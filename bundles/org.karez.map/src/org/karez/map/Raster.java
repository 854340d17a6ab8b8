package org.karez.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.karez.model.geometry.Point;

/**
 * Pixels, and smooth lines, discs and polygons on them. It spares a call to the window system for each pipe.
 * Positions and sizes are in points; colours are 0xRRGGBB.
 */
public final class Raster implements Surface {
    final int[] pixels;
    final int width;
    final int height;

    /** Pixels per point. */
    final double density;

    /** The disc masks, indexed by radius in eighths of a pixel. */
    private final DiscMask[] stamps = new DiscMask[1024];

    public Raster(int widthInPoints, int heightInPoints, double density) {
        this.density = density;
        width = Math.max((int) Math.round(widthInPoints * density), 1);
        height = Math.max((int) Math.round(heightInPoints * density), 1);
        pixels = new int[width * height];
    }

    /** Whether this raster has the given size and density. */
    public boolean is(int widthInPoints, int heightInPoints, double otherDensity) {
        return density == otherDensity
                && width == Math.round(widthInPoints * density)
                && height == Math.round(heightInPoints * density);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** Row by row; not a copy. */
    public int[] pixels() {
        return pixels;
    }

    /** Blends one colour over another, with an opacity from 0 to 256. */
    public static int mix(int under, int over, int share) {
        int redAndBlue = ((under & 0xff00ff) * (256 - share) + (over & 0xff00ff) * share) >>> 8;
        int green = ((under & 0xff00) * (256 - share) + (over & 0xff00) * share) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }

    private void cover(int at, int colour, double share) {
        if (share > 0) {
            pixels[at] = share >= 1 ? colour : mix(pixels[at], colour, (int) (256 * share));
        }
    }

    @Override
    public void line(double x0, double y0, double x1, double y1, double thickness, int colour) {
        double across = Math.abs(x1 - x0);
        double down = Math.abs(y1 - y0);
        if (thickness <= 1 && (across + down) * density < 4) {
            speck(
                    x0 * density,
                    y0 * density,
                    x1 * density,
                    y1 * density,
                    (int) ((across + down) * density) + 1,
                    colour);
        } else if (across >= down) {
            sweep(x0 * density, y0 * density, x1 * density, y1 * density, thickness * density, colour, true);
        } else {
            sweep(y0 * density, x0 * density, y1 * density, x1 * density, thickness * density, colour, false);
        }
    }

    /** A thin line that is too short for its edges to show. */
    private void speck(double x0, double y0, double x1, double y1, int count, int colour) {
        double stepX = (x1 - x0) / count;
        double stepY = (y1 - y0) / count;
        double x = x0 + stepX / 2;
        double y = y0 + stepY / 2;
        for (int i = 0; i < count; i++, x += stepX, y += stepY) {
            if (x >= 0 && y >= 0 && x < width && y < height) {
                int at = ((int) y) * width + (int) x;
                pixels[at] = mix(pixels[at], colour, 180);
            }
        }
    }

    @Override
    public void dot(double x, double y, int colour) {
        int side = (int) (2 * density);
        int left = (int) ((x - 0.5) * density);
        int top = (int) ((y - 0.5) * density);
        if (left < 0 || top < 0 || left + side > width || top + side > height) {
            return;
        }
        int first = top * width + left;
        if (side == 2) {
            // Loops as short as these would cost more than the pixels.
            pixels[first] = colour;
            pixels[first + 1] = colour;
            pixels[first + width] = colour;
            pixels[first + width + 1] = colour;
        } else {
            for (int row = 0; row < side; row++) {
                Arrays.fill(pixels, first + row * width, first + row * width + side, colour);
            }
        }
    }

    /**
     * Draws a line by stepping along a, its longer axis, and shading the pixels across it by how much of each it
     * covers.
     */
    private void sweep(double a0, double b0, double a1, double b1, double thickness, int colour, boolean level) {
        double slope = a1 == a0 ? 0 : (b1 - b0) / (a1 - a0);
        double half = thickness / 2 * Math.sqrt(1 + slope * slope);
        double low = a0 < a1 ? a0 : a1;
        double high = a0 < a1 ? a1 : a0;
        int first = Math.max((int) low, 0);
        int last = Math.min((int) high, (level ? width : height) - 1);
        int limit = (level ? height : width) - 1;
        int along = level ? 1 : width;
        int across = level ? width : 1;
        for (int a = first; a <= last; a++) {
            double middle = b0 + (a + 0.5 - a0) * slope;
            double from = middle - half;
            double to = middle + half;
            // A line that ends within a pixel has only part of it; a little more hides the joints.
            double part = (high < a + 1 ? high : a + 1) - (low > a ? low : a);
            part = part > 0.7 ? 1 : part < 0 ? 0 : part + 0.3;
            int end = Math.min((int) to, limit);
            for (int b = Math.max((int) from, 0); b <= end; b++) {
                cover(a * along + b * across, colour, part * ((to < b + 1 ? to : b + 1) - (from > b ? from : b)));
            }
        }
    }

    @Override
    public void disc(double x, double y, double radius, int colour) {
        DiscMask mask = stampOf(radius * density);
        int stepsX = (int) Math.floor(Math.clamp(x * density, -1e6, 1e6) * DiscMask.STEPS);
        int stepsY = (int) Math.floor(Math.clamp(y * density, -1e6, 1e6) * DiscMask.STEPS);
        int[] shares = mask.shares(Math.floorMod(stepsX, DiscMask.STEPS), Math.floorMod(stepsY, DiscMask.STEPS));
        int side = 2 * mask.reach + 1;
        int left = Math.floorDiv(stepsX, DiscMask.STEPS) - mask.reach;
        int top = Math.floorDiv(stepsY, DiscMask.STEPS) - mask.reach;
        int right = Math.min(left + side, width);
        for (int row = Math.max(top, 0); row < Math.min(top + side, height); row++) {
            for (int column = Math.max(left, 0); column < right; column++) {
                int share = shares[(row - top) * side + column - left];
                if (share > 0) {
                    pixels[row * width + column] =
                            share == 256 ? colour : mix(pixels[row * width + column], colour, share);
                }
            }
        }
    }

    private DiscMask stampOf(double radius) {
        int eighths = Math.min((int) (8 * radius + 0.5), stamps.length - 1);
        if (stamps[eighths] == null) {
            stamps[eighths] = new DiscMask(eighths / 8.0);
        }
        return stamps[eighths];
    }

    @Override
    public void polygon(double[] corners, double grown, int colour) {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        for (int i = 0; i < corners.length; i += 2) {
            xs.accept(corners[i]);
            ys.accept(corners[i + 1]);
        }
        int right = Math.min((int) ((xs.getMax() + grown) * density + 1), width - 1);
        int bottom = Math.min((int) ((ys.getMax() + grown) * density + 1), height - 1);
        for (int row = Math.max((int) ((ys.getMin() - grown) * density - 1), 0); row <= bottom; row++) {
            for (int column = Math.max((int) ((xs.getMin() - grown) * density - 1), 0); column <= right; column++) {
                double depth = depth(corners, (column + 0.5) / density, (row + 0.5) / density);
                cover(row * width + column, colour, (depth + grown) * density + 0.5);
            }
        }
    }

    @Override
    public void area(double[] corners, int colour, double opacity) {
        new PolygonFill(this, corners).paint((at, coverage) -> cover(at, colour, coverage * opacity));
    }

    @Override
    public void pixels(int background, Consumer<Raster> painter) {
        painter.accept(this);
    }

    @Override
    public void tint(List<double[]> polygons, int colour, double opacity) {
        for (double[] corners : polygons) {
            double top = Double.MAX_VALUE;
            double bottom = -Double.MAX_VALUE;
            for (int i = 1; i < corners.length; i += 2) {
                top = Math.min(top, corners[i] * density);
                bottom = Math.max(bottom, corners[i] * density);
            }
            int end = (int) Math.clamp(Math.ceil(bottom - 0.5), 0, height);
            for (int row = (int) Math.clamp(Math.ceil(top - 0.5), 0, height); row < end; row++) {
                tintRow(corners, row, colour, opacity);
            }
        }
    }

    /** The pixels whose centres are inside, so that neighbours share none. */
    private void tintRow(double[] corners, int row, int colour, double opacity) {
        double y = (row + 0.5) / density;
        double left = Double.MAX_VALUE;
        double right = -Double.MAX_VALUE;
        for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
            if ((corners[i + 1] > y) != (corners[j + 1] > y)) {
                double x = density
                        * (corners[i]
                                + (corners[j] - corners[i]) * (y - corners[i + 1]) / (corners[j + 1] - corners[i + 1]));
                left = Math.min(left, x);
                right = Math.max(right, x);
            }
        }
        int end = (int) Math.clamp(Math.ceil(right - 0.5), 0, width);
        for (int column = (int) Math.clamp(Math.ceil(left - 0.5), 0, width); column < end; column++) {
            cover(row * width + column, colour, opacity);
        }
    }

    /** Paints all of it. */
    public void fill(int colour) {
        Arrays.fill(pixels, colour);
    }

    /** The distance to a polygon's edge; negative outside it. */
    private static double depth(double[] corners, double x, double y) {
        double nearest = Double.MAX_VALUE;
        boolean inside = false;
        for (int i = 0, j = corners.length - 2; i < corners.length; j = i, i += 2) {
            double edgeX = corners[j] - corners[i];
            double edgeY = corners[j + 1] - corners[i + 1];
            double toX = x - corners[i];
            double toY = y - corners[i + 1];
            double share = (toX * edgeX + toY * edgeY) / (edgeX * edgeX + edgeY * edgeY + Double.MIN_NORMAL);
            share = share < 0 ? 0 : share > 1 ? 1 : share;
            double square =
                    (toX - share * edgeX) * (toX - share * edgeX) + (toY - share * edgeY) * (toY - share * edgeY);
            nearest = square < nearest ? square : nearest;
            inside ^= (corners[i + 1] > y) != (corners[j + 1] > y) && toX < edgeX * toY / edgeY;
        }
        return inside ? Math.sqrt(nearest) : -Math.sqrt(nearest);
    }

    @Override
    public double density() {
        return density;
    }

    /** Draws premultiplied 0xAARRGGBB pixels stretched between two corners, each pixel from the nearest one. */
    void image(int[] image, int columns, Point topLeft, Point bottomRight) {
        int[] across = nearest(topLeft.x(), bottomRight.x(), columns, width);
        int[] down = nearest(topLeft.y(), bottomRight.y(), image.length / columns, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; down[y] >= 0 && x < width; x++) {
                int over = across[x] < 0 ? 0 : image[down[y] * columns + across[x]];
                // One share more than the alpha, so that no colour can overflow.
                int share = over == 0 ? 0 : (over >>> 24) + 1;
                pixels[y * width + x] = mix(pixels[y * width + x], 0, share) + (over & 0xffffff);
            }
        }
    }

    /** For each pixel along one side, the image's pixel there, or -1. */
    private int[] nearest(double from, double to, int count, int side) {
        int[] sources = new int[side];
        for (int i = 0; i < side; i++) {
            double at = ((i + 0.5) / density - from) / (to - from) * count;
            sources[i] = at >= 0 && at < count ? (int) at : -1;
        }
        return sources;
    }
}
