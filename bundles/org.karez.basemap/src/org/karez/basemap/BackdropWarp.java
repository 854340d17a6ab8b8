package org.karez.basemap;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;

/**
 * A backdrop after a change of coordinates. It is always upright in a box, so one that turns gets new pixels.
 *
 * @param bytes the picture's file; null if the project does not hold it
 * @param isExact false if it should have turned, and could only be moved and scaled
 */
record BackdropWarp(byte[] bytes, Box box, boolean isExact) {
    private static final long MOST_PIXELS = 25_000_000;

    /** The size assumed for a picture that cannot be decoded, in order to judge whether it turns. */
    private static final int USUAL_SIDE = 1000;

    static BackdropWarp of(byte[] bytes, Box box, UnaryOperator<Point> forward, UnaryOperator<Point> backward) {
        Optional<Picture> picture = Optional.ofNullable(bytes).flatMap(file -> Picture.decode(file, MOST_PIXELS));
        int width = picture.map(Picture::width).orElse(USUAL_SIDE);
        int height = picture.map(Picture::height).orElse(USUAL_SIDE);
        Box bounds = Projections.bounds(box, forward).orElseThrow();
        Affine before = Affine.filling(box, width, height);
        Affine after = Affine.filling(bounds, width, height).inverse();
        if (new Box(0, 0, width, height)
                .corners().stream()
                        .allMatch(corner ->
                                after.apply(forward.apply(before.apply(corner))).distanceTo(corner) < 0.5)) {
            return new BackdropWarp(bytes, bounds, true);
        }
        List<Point> corners = box.corners().stream().map(forward).toList();
        double across = corners.get(0).distanceTo(corners.get(1));
        double up = corners.get(1).distanceTo(corners.get(2));
        if (picture.isEmpty()) {
            Point centre = forward.apply(box.centre());
            return new BackdropWarp(
                    bytes,
                    new Box(centre.x() - across / 2, centre.y() - up / 2, centre.x() + across / 2, centre.y() + up / 2),
                    false);
        }
        double pixel = Math.max(
                Math.min(across / width, up / height),
                Math.sqrt(bounds.width() * bounds.height() / (0.99 * MOST_PIXELS)));
        MapWindow window = new MapWindow(
                bounds, (int) Math.ceil(bounds.width() / pixel), (int) Math.ceil(bounds.height() / pixel), 1, 0);
        boolean photograph = bytes[0] == (byte) 0xff;
        return new BackdropWarp(
                encode(new WarpMesh(window, backward).warp(picture.get(), before), photograph ? "jpg" : "png"),
                bounds,
                true);
    }

    /** On white, as a backdrop is shown. A JPEG stays one, since as a PNG it would be ten times the size. */
    private static byte[] encode(Picture picture, String format) {
        int[] pixels = picture.pixels();
        Arrays.setAll(pixels, i -> pixels[i] + 0x010101 * (255 - (pixels[i] >>> 24)));
        BufferedImage image = new BufferedImage(picture.width(), picture.height(), BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, picture.width(), picture.height(), pixels);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, format, stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
