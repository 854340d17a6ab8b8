package org.karez.reports.write;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import org.karez.map.Raster;

/** Rasters as Java's own images. */
final class Bitmaps {
    private Bitmaps() {}

    static BufferedImage of(Raster raster) {
        BufferedImage image = new BufferedImage(raster.width(), raster.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, raster.width(), raster.height(), raster.pixels());
        return image;
    }

    /** Writes a PNG without using a temporary file. */
    static void writePng(BufferedImage image, OutputStream out) throws IOException {
        try (javax.imageio.stream.ImageOutputStream stream =
                new javax.imageio.stream.MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
