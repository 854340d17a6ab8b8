package org.karez.ui.map;

import java.lang.reflect.Method;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.karez.map.Raster;

/**
 * Puts new pixels into an image where SWT is on GTK. Making another image would convert each pixel in Java, which is a
 * quarter of a frame. It uses classes that are not API, so it looks for them, and does nothing if they are not there.
 */
final class CairoPixels {
    private static final Optional<CairoPixels> FOUND = find();

    private final java.lang.reflect.Field surface;
    private final Method flush;
    private final Method data;
    private final Method stride;
    private final Method height;
    private final Method markDirty;
    private final Method copy;

    private CairoPixels(Class<?> cairo, Class<?> memory) throws ReflectiveOperationException {
        surface = Image.class.getField("surface");
        flush = cairo.getMethod("cairo_surface_flush", long.class);
        data = cairo.getMethod("cairo_image_surface_get_data", long.class);
        stride = cairo.getMethod("cairo_image_surface_get_stride", long.class);
        height = cairo.getMethod("cairo_image_surface_get_height", long.class);
        markDirty = cairo.getMethod("cairo_surface_mark_dirty", long.class);
        copy = memory.getMethod("memmove", long.class, int[].class, long.class);
    }

    private static Optional<CairoPixels> find() {
        try {
            ClassLoader swt = Image.class.getClassLoader();
            return Optional.of(new CairoPixels(
                    swt.loadClass("org.eclipse.swt.internal.cairo.Cairo"),
                    swt.loadClass("org.eclipse.swt.internal.C")));
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.empty();
        }
    }

    /** For an image with no transparency. Returns whether it could, which needs the two to be of one size. */
    static boolean overwrite(Image image, Raster raster) {
        return FOUND.isPresent() && FOUND.get().write(image, raster);
    }

    private boolean write(Image image, Raster raster) {
        try {
            long handle = surface.getLong(image);
            long address = handle == 0 ? 0 : (long) data.invoke(null, handle);
            if (address == 0
                    || (int) stride.invoke(null, handle) != Integer.BYTES * raster.width()
                    || (int) height.invoke(null, handle) != raster.height()) {
                return false;
            }
            flush.invoke(null, handle);
            copy.invoke(null, address, raster.pixels(), (long) Integer.BYTES * raster.pixels().length);
            markDirty.invoke(null, handle);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
