package org.karez.gis;

import java.io.IOException;
import java.util.List;
import org.karez.io.format.Input;

/** A zip archive of one or more Shapefiles, in any folders. */
public final class ZippedShapefileReader extends FeatureReader {
    @Override
    Features features(Input input) throws IOException {
        Features features = new Features(input);
        try (ZipEntries zip = new ZipEntries(input)) {
            List<String> files = zip.endingIn(".shp");
            if (files.isEmpty()) {
                throw input.failure(GisFault.NO_SHAPEFILE.error());
            }
            List<String> chosen = features.chosenAmong(
                    files.stream().map(ZippedShapefileReader::layerOf).toList());
            for (String file : files) {
                if (chosen.contains(layerOf(file))) {
                    String stem = file.substring(0, file.lastIndexOf('.'));
                    ShapefileReader.readLayer(
                            layerOf(file),
                            zip.bytesOf(file).orElseThrow(),
                            extension -> zip.bytesOf(stem + extension),
                            input,
                            features);
                }
            }
        }
        return features;
    }

    private static String layerOf(String file) {
        return file.replaceAll("^.*[/\\\\]|\\.[^.]*$", "");
    }
}
