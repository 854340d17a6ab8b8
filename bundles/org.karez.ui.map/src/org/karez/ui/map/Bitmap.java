package org.karez.ui.map;

import java.util.function.Consumer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Control;
import org.karez.map.Raster;
import org.karez.ui.widget.Rasters;

/** A raster and its image for the screen, at the screen's own density. */
final class Bitmap {

    private final Control control;
    private Raster raster;
    private byte[] bytes;
    private Image image;

    Bitmap(Control control) {
        this.control = control;
        control.addDisposeListener(event -> drop());
    }

    void paint(int width, int height, Consumer<Raster> painter) {
        int zoom = zoom();
        boolean resized = raster == null || !raster.is(width, height, zoom / 100.0);
        if (resized) {
            raster = new Raster(width, height, zoom / 100.0);
            bytes = new byte[4 * raster.pixels().length];
        }
        painter.accept(raster);
        if (!resized && CairoPixels.overwrite(image, raster)) {
            return;
        }
        ImageData data = Rasters.imageData(raster, bytes);
        drop();
        image = new Image(control.getDisplay(), (ImageDataProvider) wanted ->
                wanted == zoom ? data : wanted == 100 ? data.scaledTo(Math.max(width, 1), Math.max(height, 1)) : null);
    }

    /** The screen's density, in percent. */
    int zoom() {
        return control.getShell().getZoom();
    }

    Image image() {
        return image;
    }

    private void drop() {
        if (image != null) {
            image.dispose();
        }
    }
}
