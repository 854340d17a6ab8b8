package org.karez.basemap;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.karez.gis.Crs;
import org.karez.gis.GeoTiffTags;
import org.karez.gis.PixelGrid;
import org.karez.io.file.InputFile;
import org.karez.io.text.Decimals;
import org.karez.map.WorldFile;

/**
 * Where an image lies. As in GDAL, a GeoTIFF's own tags come before the files beside it.
 *
 * @param placement from pixels, with 0, 0 at the outer corner of the first, to coordinates
 * @param epsg zero if it is not known
 * @param namesSystem whether it has a coordinate system, known or not
 * @param noData the value of samples that are transparent, or NaN
 * @param mayHaveAlpha false if a band beyond the colours is something else, such as infrared
 */
record ImageGeoreference(Affine placement, int epsg, boolean namesSystem, double noData, boolean mayHaveAlpha) {
    private static final int EXTRA_SAMPLES_TAG = 338;
    private static final int NO_DATA_TAG = 42_113;
    private static final int MODEL_TYPE_KEY = 1024;
    private static final int MOST_TEXT_BYTES = 100_000;

    static ImageGeoreference of(Path image) throws IOException {
        Optional<PixelGrid> grid = Optional.empty();
        int epsg = 0;
        boolean named = false;
        double noData = Double.NaN;
        boolean mayHaveAlpha = true;
        if (GeoTiffTags.isTiff(new InputFile(image).first(4))) {
            try (FileChannel channel = FileChannel.open(image)) {
                GeoTiffTags tags = new GeoTiffTags(channel);
                grid = tags.grid();
                epsg = tags.epsg();
                named = List.of(1, 2).contains(tags.geoKey(MODEL_TYPE_KEY));
                mayHaveAlpha = tags.integer(EXTRA_SAMPLES_TAG, 1) != 0;
                noData = Decimals.parse(tags.text(NO_DATA_TAG));
            }
        }
        PixelGrid found = grid.orElseGet(() -> worldFileOf(image));
        Affine placement = new Affine(
                found.xPerColumn(), found.xPerRow(), found.x0(), found.yPerColumn(), found.yPerRow(), found.y0());
        if (!placement.isInvertible()) {
            throw BaseMapFault.FLAT_GEOREFERENCE.in(image);
        }
        Optional<String> text = epsg == 0 ? systemBeside(image) : Optional.empty();
        return new ImageGeoreference(
                placement, text.map(Crs::codeOfText).orElse(epsg), named || text.isPresent(), noData, mayHaveAlpha);
    }

    private static PixelGrid worldFileOf(Path image) {
        List<Double> numbers =
                WorldFile.numbers(WorldFile.beside(image).orElseThrow(() -> BaseMapFault.NO_GEOREFERENCE.in(image)));
        return new PixelGrid(
                        numbers.get(4), numbers.get(0), numbers.get(2), numbers.get(5), numbers.get(1), numbers.get(3))
                .fromCentres();
    }

    /** The well-known text in town.prj, or else in town.png.aux.xml, where GDAL and ArcGIS put it. */
    private static Optional<String> systemBeside(Path image) {
        String name = image.getFileName().toString();
        return textOf(image, name.replaceFirst("\\.[^.]*$", "") + ".prj")
                .or(() -> textOf(image, name + ".aux.xml")
                        .map(java.util.regex.Pattern.compile("<(?:SRS|WKT)[^<>]*>([^<]+)<")::matcher)
                        .filter(Matcher::find)
                        .map(match -> match.group(1).replace("&quot;", "\"")))
                .map(String::strip)
                .filter(text -> !text.isEmpty());
    }

    /** The text is ASCII, so a byte order mark and the zeros of UTF-16 can be dropped. */
    private static Optional<String> textOf(Path image, String name) {
        return InputFile.sibling(image, name)
                .map(file -> new String(new InputFile(file).first(MOST_TEXT_BYTES), StandardCharsets.ISO_8859_1)
                        .replaceAll("^[^\\x20-\\x7e]+|\\x00", ""));
    }
}
