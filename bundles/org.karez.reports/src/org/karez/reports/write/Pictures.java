package org.karez.reports.write;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.karez.io.file.InputFile;
import org.karez.map.Raster;
import org.karez.model.problem.ProblemException;

/** Reads the user's pictures, such as a logo. */
public final class Pictures {
    private static final long MOST_PIXELS = 25_000_000;

    private Pictures() {}

    /** The bytes of a file that {@link #read} takes. Any other file is a {@code ProblemException}. */
    public static byte[] load(Path file) {
        if (file.toFile().length() > 4 * MOST_PIXELS) {
            throw new ProblemException(WriteFault.NO_PICTURE.error(MOST_PIXELS / 1_000_000));
        }
        byte[] bytes = new InputFile(file).bytes();
        read(bytes);
        return bytes;
    }

    /**
     * What is transparent becomes white. Bytes that are no picture, or too large a one, are a {@code ProblemException}.
     */
    public static Raster read(byte[] bytes) {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            if (!readers.hasNext()) {
                throw new IOException("Unknown format");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(stream);
                if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                    throw new IOException("Too large");
                }
                return onWhite(reader.read(0));
            } finally {
                reader.dispose();
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ProblemException(WriteFault.NO_PICTURE.error(MOST_PIXELS / 1_000_000), e);
        }
    }

    private static Raster onWhite(BufferedImage image) {
        Raster raster = new Raster(image.getWidth(), image.getHeight(), 1);
        int[] pixels = image.getRGB(0, 0, raster.width(), raster.height(), raster.pixels(), 0, raster.width());
        Arrays.setAll(pixels, i -> Raster.mix(0xffffff, pixels[i], (pixels[i] >>> 24) * 256 / 255));
        return raster;
    }
}
