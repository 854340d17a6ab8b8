package org.karez.ui.widget;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final Pattern SVG_ROOT = Pattern.compile("<svg(\\s[^>]*viewBox[^>]*)>");

    private Icons() {}

    public static Image get(String name) {
        return get(name, 16);
    }

    public static Image of(Category category) {
        return get(category.isOptions() ? "options" : category.name().toLowerCase(Locale.ROOT));
    }

    /** It is shared, and must not be disposed of. */
    public static Image get(String name, int points) {
        Image known = JFaceResources.getImageRegistry().get(key(name, points));
        if (known != null) {
            return known;
        }
        try (InputStream stream = FrameworkUtil.getBundle(Icons.class)
                .getEntry("icons/" + name + ".svg")
                .openStream()) {
            return read(name, stream.readAllBytes(), points);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * The picture in an SVG or PNG file, as a square icon. It is shared under its name, and must not be disposed of.
     */
    public static Image read(String name, byte[] file, int points) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.get(key(name, points)) == null) {
            images.put(key(name, points), new Image(Display.getCurrent(), (ImageDataProvider)
                    zoom -> draw(file, points * zoom / 100)));
        }
        return images.get(key(name, points));
    }

    private static String key(String name, int points) {
        return "org.karez.ui/" + name + "/" + points;
    }

    /** An SVG file with a view box is drawn at the size that is wanted. Any other picture is scaled to it. */
    private static ImageData draw(byte[] file, int pixels) {
        Matcher root = SVG_ROOT.matcher(new String(file, UTF_8));
        byte[] sized = file;
        if (root.find()) {
            String attributes = root.group(1).replaceAll("\\s(width|height)\\s*=\\s*(\"[^\"]*\"|'[^']*')", "");
            sized = root.replaceFirst(Matcher.quoteReplacement(
                            "<svg width=\"" + pixels + "\" height=\"" + pixels + "\"" + attributes + ">"))
                    .getBytes(UTF_8);
        }
        ImageData image = new ImageData(new ByteArrayInputStream(sized));
        return image.width == pixels && image.height == pixels ? image : image.scaledTo(pixels, pixels);
    }
}
