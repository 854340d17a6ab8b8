package org.karez.basemap;

import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.WritableRaster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Pixels row by row, as 0xAARRGGBB with the colours multiplied by the alpha, so that they can be averaged. */
record Picture(int width, int height, int[] pixels) {
    static Picture blank(int width, int height) {
        return new Picture(width, height, new int[width * height]);
    }

    /** Decodes a PNG, JPEG, GIF, BMP or TIFF file; empty if it is none, is damaged or is too large. */
    static Optional<Picture> decode(byte[] bytes, long mostPixels) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            ImageReader reader = readerOf(stream);
            try {
                return (long) reader.getWidth(0) * reader.getHeight(0) > mostPixels
                        ? Optional.empty()
                        : Optional.of(of(reader.read(0), true));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException e) {
            // The decoders report damage with many kinds of exception.
            return Optional.empty();
        }
    }

    static ImageReader readerOf(ImageInputStream stream) throws IOException {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
        if (!readers.hasNext()) {
            throw new IOException("Unknown format");
        }
        ImageReader reader = readers.next();
        reader.setInput(stream);
        return reader;
    }

    static Picture of(BufferedImage image, boolean mayHaveAlpha) {
        Picture picture = blank(image.getWidth(), image.getHeight());
        ColorModel model = image.getColorModel();
        if (model instanceof ComponentColorModel
                && model.getNumColorComponents() != 4
                && !model.isAlphaPremultiplied()) {
            picture.copySamples(image.getRaster(), model, mayHaveAlpha && model.hasAlpha());
        } else {
            image.getRGB(0, 0, picture.width, picture.height, picture.pixels, 0, picture.width);
        }
        Arrays.setAll(picture.pixels, i -> premultiplied(picture.pixels[i]));
        return picture;
    }

    /** Java takes grey to be linear light, and would show it much too bright. This is also faster. */
    private void copySamples(WritableRaster raster, ColorModel model, boolean hasAlpha) {
        int bands = raster.getNumBands();
        int step = model.getNumColorComponents() >= 3 ? 1 : 0;
        int largest = (1 << model.getComponentSize(0)) - 1;
        int[] row = new int[width * bands];
        for (int y = 0; y < height; y++) {
            raster.getPixels(0, y, width, 1, row);
            if (largest != 255) {
                Arrays.setAll(row, i -> row[i] * 255 / largest);
            }
            for (int x = 0, at = 0; x < width; x++, at += bands) {
                int alpha = hasAlpha ? row[at + bands - 1] : 255;
                pixels[y * width + x] = alpha << 24 | row[at] << 16 | row[at + step] << 8 | row[at + 2 * step];
            }
        }
    }

    private static int premultiplied(int colour) {
        int alpha = colour >>> 24;
        return alpha == 255 ? colour : mix(0, colour | 0xff000000, alpha + (alpha >> 7));
    }

    /** A share, from 0 to 256, of the way from one pixel to another. */
    static int mix(int from, int to, int share) {
        int redAndBlue = ((from & 0xff00ff) * (256 - share) + (to & 0xff00ff) * share) >>> 8;
        int alphaAndGreen = (from >>> 8 & 0xff00ff) * (256 - share) + (to >>> 8 & 0xff00ff) * share;
        return (redAndBlue & 0xff00ff) | (alphaAndGreen & 0xff00ff00);
    }

    /** Interpolates between the four pixels around a position. Outside the picture it is transparent. */
    int at(double x, double y) {
        if (!(x >= 0 && y >= 0 && x <= width && y <= height)) {
            return 0;
        }
        int across = Math.max((int) (256 * x - 127.5), 0);
        int down = Math.max((int) (256 * y - 127.5), 0);
        int left = across >> 8;
        int right = Math.min(left + 1, width - 1);
        int upper = (down >> 8) * width;
        int lower = Math.min((down >> 8) + 1, height - 1) * width;
        return mix(
                mix(pixels[upper + left], pixels[upper + right], across & 0xff),
                mix(pixels[lower + left], pixels[lower + right], across & 0xff),
                down & 0xff);
    }

    /** With half the pixels along each side, rounded up, over the same ground. */
    Picture halved() {
        Picture half = blank((width + 1) / 2, (height + 1) / 2);
        double across = (double) width / half.width;
        double down = (double) height / half.height;
        for (int y = 0; y < half.height; y++) {
            for (int x = 0; x < half.width; x++) {
                half.pixels[y * half.width + x] = at((x + 0.5) * across, (y + 0.5) * down);
            }
        }
        return half;
    }

    /** Lays a picture of the same size over this one, with an opacity from 0 to 1. */
    void cover(Picture over, double opacity) {
        int share = Math.clamp(Math.round(256 * opacity), 0, 256);
        for (int i = 0; i < pixels.length; i++) {
            int top = mix(0, over.pixels[i], share);
            if (top != 0) {
                pixels[i] = top + mix(pixels[i], 0, (top >>> 24) + 1);
            }
        }
    }
}
