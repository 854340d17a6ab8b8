package org.karez.ui.widget;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.karez.map.Raster;

/** Rasters as the window system takes them. */
public final class Rasters {
    /** The order of bytes that window systems use themselves. */
    private static final PaletteData BLUE_FIRST = new PaletteData(0xff00, 0xff0000, 0xff000000);

    private Rasters() {}

    /** It is made on the bytes given, of which there are four for each pixel. */
    public static ImageData imageData(Raster raster, byte[] bytes) {
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(raster.pixels());
        return new ImageData(raster.width(), raster.height(), 32, BLUE_FIRST, 4, bytes);
    }

    /** Stretched over an area. */
    public static void draw(GC gc, Raster raster, Rectangle area) {
        Image image = new Image(gc.getDevice(), imageData(raster, new byte[4 * raster.pixels().length]));
        gc.drawImage(image, 0, 0, raster.width(), raster.height(), area.x, area.y, area.width, area.height);
        image.dispose();
    }
}
