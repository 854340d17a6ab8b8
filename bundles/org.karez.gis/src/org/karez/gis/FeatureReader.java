package org.karez.gis;

import java.io.IOException;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.model.Network;

/** A format whose files hold points, lines and polygons with attributes. */
abstract class FeatureReader implements Importer {
    abstract Features features(Input input) throws IOException;

    @Override
    public final Network read(Input input) throws IOException {
        return features(input).build();
    }
}
