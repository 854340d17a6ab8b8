package org.karez.ui.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.field.Category;
import org.osgi.framework.FrameworkUtil;

/** The pictures of the {@code icons} folder, drawn afresh for each size and each screen. */
public final class Icons {
    private Icons() {}

    public static Image get(String name) {
        return get(name, 16);
    }

    public static Image of(Category category) {
        return get(category.isOptions() ? "options" : category.name().toLowerCase(Locale.ROOT));
    }

    /** It is shared, and must not be disposed of. */
    public static Image get(String name, int points) {
        String key = "org.karez.ui/" + name + "/" + points;
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get(key) == null) {
            images.put(key, new Image(Display.getCurrent(), (ImageDataProvider)
                    zoom -> draw(name, points * zoom / 100)));
        }
        return images.get(key);
    }

    private static ImageData draw(String name, int pixels) {
        try (InputStream stream = FrameworkUtil.getBundle(Icons.class)
                .getEntry("icons/" + name + ".svg")
                .openStream()) {
            String sized = new String(stream.readAllBytes(), UTF_8)
                    .replaceFirst("width=\"16\" height=\"16\"", "width=\"" + pixels + "\" height=\"" + pixels + "\"");
            return new ImageData(new ByteArrayInputStream(sized.getBytes(UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
