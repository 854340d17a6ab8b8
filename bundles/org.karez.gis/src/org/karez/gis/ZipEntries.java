package org.karez.gis;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Input;

/** The files of a zip archive, each read whole and within the limits on input. */
final class ZipEntries implements Closeable {
    private static final long LIMIT = InputLimits.FILE_MEGABYTES * 1_000_000L;

    private final Input input;
    private final ZipFile zip;
    private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    ZipEntries(Input input) throws IOException {
        this.input = input;
        input.requireSmall();
        try {
            // A name that is not marked as UTF-8 may be in any code page, and this one reads all bytes.
            zip = new ZipFile(input.content().toFile(), ISO_8859_1);
        } catch (ZipException e) {
            throw new EOFException(e.getMessage());
        }
        zip.stream()
                .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("__MACOSX/"))
                .forEach(entry -> entries.put(entry.getName(), entry));
        if (entries.values().stream().mapToDouble(ZipEntry::getSize).sum() > (double) LIMIT) {
            zip.close();
            throw input.failure(GisFault.UNPACKS_TOO_LARGE.error(InputLimits.FILE_MEGABYTES));
        }
    }

    /** The names that have an extension, such as .shp, in alphabetical order. */
    List<String> endingIn(String extension) {
        return entries.keySet().stream()
                .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(extension))
                .toList();
    }

    Optional<byte[]> bytesOf(String name) {
        return Optional.ofNullable(entries.get(name)).map(this::bytesOf);
    }

    private byte[] bytesOf(ZipEntry entry) {
        try (InputStream stream = zip.getInputStream(entry)) {
            byte[] bytes = stream.readNBytes((int) entry.getSize());
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (stream.read() >= 0 || checksum.getValue() != entry.getCrc()) {
                throw new EOFException();
            }
            return bytes;
        } catch (IOException | IllegalArgumentException e) {
            throw input.failure(FormatFault.DAMAGED.error("ZIP"));
        }
    }

    /** Checks that no file unpacks to more than it says, for a library that reads the archive itself. */
    void verify() {
        entries.values().forEach(this::bytesOf);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
