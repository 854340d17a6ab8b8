package org.karez.map;

import java.util.stream.IntStream;
import org.karez.model.geometry.Box;

/** A backdrop's pixels, with copies of half, a quarter and so on of its size, so that it stays smooth at any zoom. */
public final class BackdropImage {
    private final int width;
    private final int height;
    private final int[] pixels;
    private final BackdropImage half;

    /** Row by row, as 0xRRGGBB. */
    public BackdropImage(int width, int height, int[] pixels) {
        this.width = width;
        this.height = height;
        this.pixels = pixels;
        half = Math.min(width, height) < 4 ? null : halved();
    }

    private BackdropImage halved() {
        int[] small = new int[(width / 2) * (height / 2)];
        for (int i = 0; i < small.length; i++) {
            int at = 2 * (i / (width / 2)) * width + 2 * (i % (width / 2));
            small[i] = Raster.mix(
                    Raster.mix(pixels[at], pixels[at + 1], 128),
                    Raster.mix(pixels[at + width], pixels[at + width + 1], 128),
                    128);
        }
        return new BackdropImage(width / 2, height / 2, small);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /**
     * Draws it stretched over a box of the map, and faded a little into the background so that the network stands out.
     */
    public void paint(Raster raster, Viewport view, Box box, int ground) {
        double left = view.screenX(box.left()) * raster.density;
        double top = view.screenY(box.top()) * raster.density;
        double right = view.screenX(box.right()) * raster.density;
        double bottom = view.screenY(box.bottom()) * raster.density;
        if (half != null && width > 1.6 * (right - left)) {
            half.paint(raster, view, box, ground);
            return;
        }
        int first = (int) Math.clamp(left, 0, raster.width);
        int[] columns = IntStream.range(first, (int) Math.clamp(right, 0, raster.width))
                .map(x -> source(x, left, right, width))
                .toArray();
        int strength = (ground & 0xff00) < 0x8000 ? 100 : 200;
        for (int y = (int) Math.clamp(top, 0, raster.height); y < (int) Math.clamp(bottom, 0, raster.height); y++) {
            int row = source(y, top, bottom, height);
            int upper = (row >> 8) * width;
            int lower = Math.min((row >> 8) + 1, height - 1) * width;
            for (int i = 0; i < columns.length; i++) {
                int x = columns[i] >> 8;
                int next = Math.min(x + 1, width - 1);
                int colour = Raster.mix(
                        Raster.mix(pixels[upper + x], pixels[upper + next], columns[i] & 0xff),
                        Raster.mix(pixels[lower + x], pixels[lower + next], columns[i] & 0xff),
                        row & 0xff);
                raster.pixels[y * raster.width + first + i] = Raster.mix(ground, colour, strength);
            }
        }
    }

    /** The place in the picture of a pixel of the screen, in 256ths. */
    private static int source(int pixel, double from, double to, int size) {
        return (int) (256 * Math.clamp((pixel + 0.5 - from) / (to - from) * size - 0.5, 0, size - 1));
    }
}
