package org.karez.basemap;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.karez.model.geometry.Box;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/**
 * A GeoTIFF, or an image with a world file. Memory holds it at up to 16 megapixels, with copies of half, a quarter and
 * so on of that size. Closer views of a larger one are read from its file.
 */
final class GeoImage implements LayerData {
    private static final long HELD_PIXELS = 16_000_000;

    /** The most that is decoded at a time: all of a PNG or a JPEG, and the smallest overview of a TIFF. */
    private static final long MOST_PIXELS = 1_000_000_000;

    /** The largest strip or tile of a TIFF, or row of another image. Each is decoded whole. */
    private static final long MOST_BLOCK_PIXELS = 64_000_000;

    private static final int MOST_OVERVIEWS = 20;

    /** Some pixels, and where they lie among those of the whole image. */
    private record Part(Picture picture, Affine toImage) {
        Part halved() {
            Picture half = picture.halved();
            return new Part(
                    half,
                    Affine.scaling((double) picture.width() / half.width(), (double) picture.height() / half.height())
                            .then(toImage));
        }
    }

    /** The image itself, or one of a TIFF's overviews. */
    private record Level(int index, int width, int height) {}

    private interface Reading<T> {
        T from(ImageReader reader) throws IOException;
    }

    private final Path file;
    private final ImageGeoreference georeference;
    private final List<Level> levels;
    private final List<Part> held = new ArrayList<>();

    GeoImage(Path file) {
        this(file, HELD_PIXELS);
    }

    GeoImage(Path file, long heldPixels) {
        this.file = file;
        levels = read(this::levelsOf);
        georeference = read(reader -> ImageGeoreference.of(file));
        held.add(read(reader ->
                part(reader, whole(), Math.ceil(Math.sqrt(whole().width() * whole().height() / heldPixels)))));
        while (Math.min(
                        held.getLast().picture().width(),
                        held.getLast().picture().height())
                > 2) {
            held.add(held.getLast().halved());
        }
    }

    private <T> T read(Reading<T> reading) {
        try (ImageInputStream stream = new FileImageInputStream(file.toFile())) {
            ImageReader reader = Picture.readerOf(stream);
            // A JPEG that is cut short would otherwise end in grey.
            reader.addIIOReadWarningListener((source, warning) -> {
                if (warning.matches("(?is).*(truncated|premature end).*")) {
                    throw BaseMapFault.NOT_AN_IMAGE.in(file);
                }
            });
            try {
                return reading.from(reader);
            } finally {
                reader.dispose();
            }
        } catch (ProblemException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The decoders report damage with many kinds of exception.
            throw new ProblemException(BaseMapFault.NOT_AN_IMAGE.error().at(Location.of(file)), e);
        }
    }

    private List<Level> levelsOf(ImageReader reader) throws IOException {
        Level full = new Level(0, reader.getWidth(0), reader.getHeight(0));
        ImageTypeSpecifier type = reader.getImageTypes(0).next();
        boolean tiff = reader.getFormatName().toLowerCase(Locale.ROOT).startsWith("tif");
        int samples = type.getSampleModel().getDataType();
        if (tiff && samples != DataBuffer.TYPE_BYTE && !(type.getColorModel() instanceof IndexColorModel)) {
            throw BaseMapFault.NOT_COLOURS.in(file);
        }
        List<Level> found = new ArrayList<>(List.of(full));
        for (int index = 1; tiff && index <= 2 * MOST_OVERVIEWS; index++) {
            try {
                Level level = new Level(index, reader.getWidth(index), reader.getHeight(index));
                // Masks and further pages are passed over.
                if (level.width() < found.getLast().width()
                        && Math.abs((double) level.width() * full.height() / full.width() - level.height()) < 2
                        && reader.getImageTypes(index).next().getColorModel().getPixelSize()
                                == type.getColorModel().getPixelSize()) {
                    found.add(level);
                }
            } catch (IndexOutOfBoundsException e) {
                break;
            }
        }
        long block =
                tiff ? (long) reader.getTileWidth(0) * Math.min(reader.getTileHeight(0), full.height()) : full.width();
        if (block > MOST_BLOCK_PIXELS
                || (long) found.getLast().width() * found.getLast().height() > MOST_PIXELS) {
            throw BaseMapFault.IMAGE_TOO_LARGE.in(file, full.width(), full.height());
        }
        return found;
    }

    private Box whole() {
        return new Box(0, 0, levels.getFirst().width(), levels.getFirst().height());
    }

    /** Reads a box of the image's pixels, with one pixel for about {@code step} of them along each side. */
    private Part part(ImageReader reader, Box box, double step) throws IOException {
        Level level = levels.stream()
                .filter(each -> whole().width() / each.width() <= 1.01 * step)
                .reduce((finer, coarser) -> coarser)
                .orElse(levels.getFirst());
        Affine toImage = Affine.scaling(whole().width() / level.width(), whole().height() / level.height());
        Box wanted = toImage.inverse().apply(box);
        int left = (int) Math.clamp(wanted.left(), 0, level.width() - 1);
        int top = (int) Math.clamp(wanted.bottom(), 0, level.height() - 1);
        int width = (int) Math.clamp(Math.ceil(wanted.right()), left + 1, level.width()) - left;
        int height = (int) Math.clamp(Math.ceil(wanted.top()), top + 1, level.height()) - top;
        int every = (int) Math.max(Math.round(step / toImage.xx()), 1);
        int offset = Math.min(every, Math.min(width, height)) / 2;
        ImageReadParam region = reader.getDefaultReadParam();
        region.setSourceRegion(new java.awt.Rectangle(left, top, width, height));
        region.setSourceSubsampling(every, every, offset, offset);
        BufferedImage image = reader.read(level.index(), region);
        Picture picture = Picture.of(image, georeference.mayHaveAlpha());
        clearNoData(image, picture);
        double shift = offset + 0.5 - every / 2.0;
        return new Part(picture, new Affine(every, 0, left + shift, 0, every, top + shift).then(toImage));
    }

    private void clearNoData(BufferedImage image, Picture picture) {
        int[] samples = new int[image.getRaster().getNumBands()];
        for (int i = 0; !Double.isNaN(georeference.noData()) && i < picture.pixels().length; i++) {
            boolean empty = true;
            for (int sample : image.getRaster().getPixel(i % picture.width(), i / picture.width(), samples)) {
                empty &= sample == georeference.noData();
            }
            picture.pixels()[i] = empty ? 0 : picture.pixels()[i];
        }
    }

    @Override
    public int epsg() {
        return georeference.epsg();
    }

    @Override
    public Optional<Box> extent() {
        return Optional.of(georeference.placement().apply(whole()));
    }

    @Override
    public List<Problem> warnings() {
        return georeference.namesSystem() && epsg() == 0 ? List.of(BaseMapFault.UNKNOWN_SYSTEM.warning()) : List.of();
    }

    @Override
    public Drawing draw(MapWindow window, LayerSettings settings, TileDemand demand) {
        List<Problem> problems = settings.epsg() == 0 && window.epsg() != 0 ? warnings() : List.of();
        WarpMesh mesh = WarpMesh.of(window, settings.systemOf(this));
        double step =
                mesh.resolution() / Math.sqrt(Math.abs(georeference.placement().determinant()));
        Optional<Box> seen = mesh.bounds()
                .map(georeference.placement().inverse()::apply)
                .filter(box -> box.right() > 0
                        && box.top() > 0
                        && box.left() < whole().right()
                        && box.bottom() < whole().top());
        if (seen.isEmpty()) {
            return new Drawing(window.blank(), problems, true);
        }
        Part part = held.stream()
                .filter(each -> each.toImage().xx() <= 1.2 * step)
                .reduce((finer, coarser) -> coarser)
                .orElse(held.getFirst());
        if (part.toImage().xx() > Math.max(1.2 * step, 1.01)) {
            Box box = seen.get();
            double margin = 2 * Math.max(step, 1);
            double coarsest = Math.sqrt(
                    Math.min(box.width(), whole().width()) * Math.min(box.height(), whole().height()) / HELD_PIXELS);
            part = read(reader -> part(
                    reader,
                    new Box(box.left() - margin, box.bottom() - margin, box.right() + margin, box.top() + margin),
                    Math.max(Math.floor(step), Math.max(coarsest, 1))));
        }
        return new Drawing(mesh.warp(part.picture(), part.toImage().then(georeference.placement())), problems, true);
    }
}
