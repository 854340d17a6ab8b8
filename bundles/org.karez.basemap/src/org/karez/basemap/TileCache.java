package org.karez.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** The tiles that services have sent, on disk. It never fails: what cannot be stored is just fetched again. */
public final class TileCache {
    /**
     * A tile with what HTTP needs to keep it up to date.
     *
     * @param bytes empty if the service has no such tile
     * @param expires in milliseconds since 1970
     */
    record Entry(byte[] bytes, long expires, String entityTag, String lastModified) {}

    private static final long USUAL_LIMIT = 500_000_000;
    private static final String SUFFIX = ".tile";

    private final Path folder;
    private final long limit;

    /** The bytes stored since the size was last checked. It starts full, so that the first tile has it checked. */
    private final AtomicLong unchecked;

    TileCache(Path folder, long limit) {
        this.folder = folder;
        this.limit = limit;
        unchecked = new AtomicLong(limit);
    }

    /** The one in {@code .karez/tiles} in the user's home, or where the system property {@code karez.tiles} says. */
    public static TileCache usual() {
        return new TileCache(
                Path.of(System.getProperty(
                        "karez.tiles",
                        Path.of(System.getProperty("user.home"), ".karez", "tiles")
                                .toString())),
                USUAL_LIMIT);
    }

    /** An address may hold a key, so the name only derives from it. */
    private Path fileOf(TileTemplate service, Tile tile) {
        return folder.resolve(
                        UUID.nameUUIDFromBytes(service.text().getBytes(UTF_8)).toString())
                .resolve(tile.zoom() + "-" + tile.column() + "-" + tile.row() + SUFFIX);
    }

    Optional<Entry> get(TileTemplate service, Tile tile) {
        Path file = fileOf(service, tile);
        try (DataInputStream stream = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            long expires = stream.readLong();
            String entityTag = stream.readUTF();
            String lastModified = stream.readUTF();
            int length = stream.readInt();
            byte[] bytes = stream.readNBytes(TileMemory.MOST_TILE_BYTES);
            return bytes.length == length
                    ? Optional.of(new Entry(bytes, expires, entityTag, lastModified))
                    : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    void put(TileTemplate service, Tile tile, Entry entry) {
        Path file = fileOf(service, tile);
        try {
            Path partial = Files.createTempFile(Files.createDirectories(file.getParent()), "new", SUFFIX);
            try (DataOutputStream stream =
                    new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
                stream.writeLong(entry.expires());
                stream.writeUTF(entry.entityTag());
                stream.writeUTF(entry.lastModified());
                stream.writeInt(entry.bytes().length);
                stream.write(entry.bytes());
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            return;
        }
        if (unchecked.addAndGet(entry.bytes().length) > limit / 20) {
            unchecked.set(0);
            trim(limit);
        }
    }

    public void clear() {
        trim(0);
    }

    /** Deletes the tiles that were fetched longest ago, until the rest fit a size. */
    private void trim(long size) {
        record Stored(File file, long time) {}
        long total = 0;
        for (Stored tile : filesIn(folder.toFile())
                .flatMap(TileCache::filesIn)
                .filter(file -> file.getName().endsWith(SUFFIX))
                .map(file -> new Stored(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Stored::time).reversed())
                .toList()) {
            total += tile.file().length();
            if (total > size && !tile.file().delete()) {
                total -= tile.file().length();
            }
        }
    }

    private static Stream<File> filesIn(File folder) {
        return Stream.ofNullable(folder.listFiles()).flatMap(Stream::of);
    }
}
