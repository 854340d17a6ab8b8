package org.karez.basemap;

import java.util.LinkedHashMap;
import java.util.Optional;
import java.util.SequencedMap;

/** The decoded tiles that were used last. */
final class TileMemory {
    static final int MOST_TILE_BYTES = 4_000_000;
    private static final int MOST_TILE_PIXELS = 1024 * 1024;

    /** 80 MB, which holds two of the largest views. */
    private static final long MOST_PIXELS = 20_000_000;

    private final SequencedMap<Tile, Picture> pictures = new LinkedHashMap<>(16, 0.75f, true);
    private long pixels;

    /** Empty if the bytes are no picture that a tile can be. */
    static Optional<Picture> decode(byte[] bytes) {
        return Picture.decode(bytes, MOST_TILE_PIXELS)
                .map(picture -> picture.width() > 512 ? picture.halved() : picture);
    }

    synchronized Optional<Picture> get(Tile tile) {
        return Optional.ofNullable(pictures.get(tile));
    }

    synchronized void put(Tile tile, Picture picture) {
        Picture replaced = pictures.put(tile, picture);
        pixels += picture.pixels().length - (replaced == null ? 0 : replaced.pixels().length);
        while (pixels > MOST_PIXELS) {
            pixels -= pictures.pollFirstEntry().getValue().pixels().length;
        }
    }
}
