package org.karez.gis;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.karez.io.file.FileFault;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.model.problem.Problem;

/** Reads the layers of any GIS file, drawing or table. */
public final class GisLayers {
    private static final Map<String, Supplier<FeatureReader>> READERS = Map.of(
            "geojson",
            GeoJsonReader::new,
            "shp",
            ShapefileReader::new,
            "dxf",
            DxfReader::new,
            "csv",
            NetworkCsvReader::new,
            "gpkg",
            GeoPackageReader::new,
            "kml",
            KmlReader::new,
            "zip",
            ZippedShapefileReader::new,
            "xlsx",
            WorkbookReader::new);

    private GisLayers() {}

    /** The file extensions that can be read, without the dot. */
    public static List<String> extensions() {
        return Formats.all().stream()
                .filter(format -> READERS.containsKey(format.id()))
                .flatMap(format -> format.extensions().stream())
                .toList();
    }

    /**
     * Throws a {@code ProblemException} for a file that cannot be read.
     *
     * @param parameters those of the file's format, such as {@code layers}, {@code from-crs} and {@code encoding}
     */
    public static List<GisLayer> read(Path file, Arguments parameters, Consumer<Problem> warnings) {
        Input input = new Input(file, parameters, null);
        Format format = Formats.toRead(input);
        if (!READERS.containsKey(format.id())) {
            throw input.failure(GisFault.NOT_A_LAYER.error(String.join(", ", extensions())));
        }
        try {
            List<GisLayer> layers =
                    READERS.get(format.id()).get().features(input).layers();
            input.problems().forEach(warnings);
            return format.id().equals("dxf") ? byDrawingLayer(layers.getFirst()) : layers;
        } catch (EOFException e) {
            throw input.failure(FormatFault.DAMAGED.error(format.name()));
        } catch (IOException e) {
            throw FileFault.UNREADABLE.in(file, FileFault.reason(e));
        }
    }

    private static List<GisLayer> byDrawingLayer(GisLayer drawing) {
        return drawing.features().stream()
                .collect(Collectors.groupingBy(
                        feature -> feature.attributes().getOrDefault("layer", ""),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(layer -> new GisLayer(
                        drawing.file(),
                        layer.getKey(),
                        drawing.epsg(),
                        drawing.units(),
                        layer.getValue(),
                        List.of(),
                        drawing.numbers()))
                .toList();
    }
}
