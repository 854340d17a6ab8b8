package org.karez.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads users' files. */
public final class InputFiles {
    /** A model of a million pipes, with its map, is under half of this. */
    public static final int LARGEST_MEGABYTES = 500;

    private static final int LARGEST = LARGEST_MEGABYTES * 1_000_000;

    private InputFiles() {}

    /** All the bytes of a file or a pipe. */
    public static byte[] read(Path file) {
        try {
            if (Files.isRegularFile(file)) {
                requireSmall(file, Files.size(file));
                return Files.readAllBytes(file);
            }
            try (InputStream stream = Files.newInputStream(file)) {
                byte[] bytes = stream.readNBytes(LARGEST + 1);
                requireSmall(file, bytes.length);
                return bytes;
            }
        } catch (IOException e) {
            throw FileFault.UNREADABLE.in(file, FileFault.reason(e));
        }
    }

    private static void requireSmall(Path file, long size) {
        if (size > LARGEST) {
            throw FileFault.TOO_LARGE.in(file, LARGEST_MEGABYTES);
        }
    }
}
