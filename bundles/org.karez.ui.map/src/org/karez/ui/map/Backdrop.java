package org.karez.ui.map;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Widget;
import org.karez.editing.store.ModelFile;
import org.karez.io.file.InputFile;
import org.karez.map.BackdropImage;
import org.karez.map.MapStyle;
import org.karez.map.Raster;
import org.karez.map.WorldFile;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.NetworkMap;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.file.FileChooser;

/** The picture under a map: the one in the project, or else the file that an input file names. */
final class Backdrop {
    private static final Texts TEXTS = MapEditor.TEXTS;
    private static final int MOST_MEGABYTES = 100;

    private record Loaded(byte[] bytes, BackdropImage picture, Optional<Box> box) {}

    private final MapState state;
    private final NetworkMap map;
    private final Widget owner;
    private Object source;
    private BackdropImage picture;
    private Box previewed;

    Backdrop(MapState state, Widget owner) {
        this.state = state;
        this.owner = owner;
        map = state.document.network().getMap();
    }

    /** Null while there is none. */
    BackdropImage picture() {
        return picture;
    }

    boolean isNamed() {
        return map.getBackdropImage() != null || map.getBackdropFile() != null;
    }

    /** Decodes the model's picture in the background, if it is another than before. */
    void follow() {
        Object now = map.getBackdropImage() != null ? map.getBackdropImage() : map.getBackdropFile();
        if (Objects.equals(now, source)) {
            return;
        }
        source = now;
        picture = null;
        ModelFile model = state.document.source().file();
        Background.then(owner, () -> find(now, model), found -> {
            if (Objects.equals(now, source)) {
                picture = found.orElse(null);
                state.changed();
            }
        });
    }

    /**
     * A file that is named but cannot be shown is passed over; EPANET's own are often metafiles on another computer.
     */
    private static Optional<BackdropImage> find(Object source, ModelFile model) {
        try {
            if (source instanceof String name && model != null) {
                return InputFile.sibling(model.path(), name).map(file -> decode(read(file), file));
            }
            return source instanceof byte[] bytes ? Optional.of(decode(bytes, Path.of(""))) : Optional.empty();
        } catch (ProblemException e) {
            return Optional.empty();
        }
    }

    /** Where it lies. With no corners of its own it hangs from the top left of the map, as in EPANET. */
    Optional<Box> box() {
        Optional<Box> own = Optional.ofNullable(previewed)
                .or(() -> Box.spanning(map.getBackdropLowerLeft(), map.getBackdropUpperRight()))
                .filter(box -> isNamed());
        if (own.isPresent() || picture == null) {
            return own;
        }
        Point offset = Objects.requireNonNullElse(map.getBackdropOffset(), new Point(0, 0));
        return state.dimensions().or(state.scene()::extent).map(sheet -> hung(picture, sheet, offset));
    }

    private static Box hung(BackdropImage picture, Box sheet, Point offset) {
        double perPixel = Math.min(sheet.width() / picture.width(), sheet.height() / picture.height());
        double left = sheet.left() + offset.x();
        double top = sheet.top() - offset.y();
        return new Box(left, top - perPixel * picture.height(), left + perPixel * picture.width(), top);
    }

    /** Shows it in another place, until this is called with null. */
    void preview(Box box) {
        previewed = box;
        state.changed();
    }

    void place(Box box) {
        state.draft().edit(TEXTS.get("backdrop.align"), () -> {
            map.setBackdropLowerLeft(new Point(box.left(), box.bottom()));
            map.setBackdropUpperRight(new Point(box.right(), box.top()));
        });
    }

    /** Asks for a picture. A world file beside it places it; otherwise it fills what is in sight. */
    void load() {
        String title = TEXTS.get("backdrop.load");
        FileChooser.toOpen(
                        title,
                        Map.of(
                                TEXTS.get("backdrop.pictures"),
                                List.of("png", "jpg", "jpeg", "tif", "tiff", "bmp", "gif", "svg")))
                .flatMap(file -> Background.modal(title, progress -> {
                    byte[] bytes = read(file);
                    BackdropImage read = decode(bytes, file);
                    return new Loaded(
                            bytes,
                            read,
                            WorldFile.beside(file).map(world -> WorldFile.read(world, read.width(), read.height())));
                }))
                .ifPresent(loaded -> {
                    source = loaded.bytes();
                    picture = loaded.picture();
                    state.draft().edit(title, () -> {
                        map.setBackdropImage(loaded.bytes());
                        place(loaded.box()
                                .orElseGet(() -> hung(picture, state.view().box(-20), new Point(0, 0))));
                        MapStyle.SHOW_BACKDROP.set(state.document.network(), true);
                    });
                    loaded.box().ifPresent(box -> state.fit());
                });
    }

    void remove() {
        state.draft()
                .edit(
                        TEXTS.get("backdrop.remove"),
                        () -> Stream.of(
                                        Literals.NETWORK_MAP__BACKDROP_IMAGE,
                                        Literals.NETWORK_MAP__BACKDROP_FILE,
                                        Literals.NETWORK_MAP__BACKDROP_LOWER_LEFT,
                                        Literals.NETWORK_MAP__BACKDROP_UPPER_RIGHT)
                                .forEach(map::eUnset));
    }

    private static byte[] read(Path file) {
        if (file.toFile().length() > MOST_MEGABYTES * 1_000_000L) {
            throw new ProblemException(
                    BackdropFault.TOO_LARGE.error(MOST_MEGABYTES).at(Location.of(file)));
        }
        return new InputFile(file).bytes();
    }

    /** What is transparent becomes white. */
    private static BackdropImage decode(byte[] bytes, Path file) {
        ImageData image;
        try {
            image = new ImageData(new ByteArrayInputStream(bytes));
        } catch (SWTException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new ProblemException(BackdropFault.NO_PICTURE.error().at(Location.of(file)), e);
        }
        int[] pixels = new int[image.width * image.height];
        image.getPixels(0, 0, pixels.length, pixels, 0);
        for (int i = 0; i < pixels.length; i++) {
            RGB colour = image.palette.getRGB(pixels[i]);
            int opacity = pixels[i] == image.transparentPixel && !image.palette.isDirect
                    ? 0
                    : image.alphaData == null ? 255 : image.alphaData[i] & 0xff;
            pixels[i] =
                    Raster.mix(0xffffff, colour.red << 16 | colour.green << 8 | colour.blue, opacity + opacity / 255);
        }
        return new BackdropImage(image.width, image.height, pixels);
    }
}
