package org.karez.io.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** A user's file or pipe. What is past a limit is refused before any of it is held in memory. */
public final class InputFile {
    private static final long LARGEST = InputLimits.FILE_MEGABYTES * 1_000_000L;

    private final Path name;
    private final Path content;
    private int lines;

    public InputFile(Path name) {
        this.name = name;
        try {
            if (Files.isDirectory(name)) {
                throw new IOException(new Texts(FileFault.class).get("folder"));
            }
            content = Files.isRegularFile(name) ? name : spool();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** The bytes of a stream, under a name. They are kept in a scratch file, which the caller deletes. */
    public InputFile(Path name, InputStream from, Path scratch) {
        this.name = name;
        content = scratch;
        try {
            copy(from, scratch);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private Path spool() throws IOException {
        try (InputStream from = Files.newInputStream(name)) {
            Path scratch = Files.createTempFile("karez", ".input");
            scratch.toFile().deleteOnExit();
            copy(from, scratch);
            return scratch;
        }
    }

    private void copy(InputStream from, Path scratch) throws IOException {
        try (OutputStream to = Files.newOutputStream(scratch)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
                size += count;
                requireWithinLimit(size);
                to.write(buffer, 0, count);
            }
        }
    }

    public Path name() {
        return name;
    }

    public Path content() {
        return content;
    }

    public byte[] first(int count) {
        try (InputStream stream = Files.newInputStream(content)) {
            return stream.readNBytes(count);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public void requireSmall() {
        try {
            requireWithinLimit(Files.size(content));
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    public byte[] bytes() {
        requireSmall();
        try {
            return Files.readAllBytes(content);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Refuses a text that is too large, or has too many lines or too long a one. The count may be too high. */
    public int lineCount() {
        try (InputStream stream = Files.newInputStream(content)) {
            requireWithinLimit(Files.size(content));
            if (lines == 0) {
                lines = Files.size(content) > InputLimits.LINE_BYTES ? scanLines(stream) : InputLimits.LINE_BYTES;
            }
            return lines;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    private int scanLines(InputStream stream) throws IOException {
        byte[] buffer = new byte[1 << 16];
        int line = 1;
        int length = 0;
        boolean afterReturn = false;
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            for (int i = 0; i < count; i++) {
                byte each = buffer[i];
                if (each == '\r' || each == '\n') {
                    line += each == '\n' && afterReturn ? 0 : 1;
                    length = 0;
                } else if (++length > InputLimits.LINE_BYTES) {
                    throw new ProblemException(FileFault.LINE_TOO_LONG
                            .error(InputLimits.LINE_BYTES)
                            .at(new Location(name.toString(), line, "")));
                }
                // In UTF-16 a zero byte stands between CR and LF.
                afterReturn = each == '\r' || (afterReturn && each == 0);
            }
            if (line > InputLimits.LINES) {
                throw FileFault.TOO_MANY_LINES.in(name, InputLimits.LINES);
            }
        }
        return line;
    }

    /** Finds a file in the same folder as another. Any folders in its name are ignored, and so is case. */
    public static Optional<Path> sibling(Path name, String path) {
        String wanted = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        try (Stream<Path> files = Files.list(name.toAbsolutePath().getParent())) {
            return files.filter(
                            file -> file.getFileName().toString().equalsIgnoreCase(wanted) && Files.isRegularFile(file))
                    .min(Comparator.comparing(
                            file -> !file.getFileName().toString().equals(wanted)))
                    .map(file -> name.resolveSibling(file.getFileName()));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private void requireWithinLimit(long size) {
        if (size > LARGEST) {
            throw FileFault.TOO_LARGE.in(name, InputLimits.FILE_MEGABYTES);
        }
    }

    private ProblemException unreadable(IOException cause) {
        return FileFault.UNREADABLE.in(name, FileFault.reason(cause));
    }
}
