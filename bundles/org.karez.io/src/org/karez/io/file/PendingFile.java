package org.karez.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/**
 * A file that appears whole or not at all. It is written under another name and renamed by {@link #commit}; closing
 * it before that, or the end of the program, removes what was written.
 */
public final class PendingFile implements AutoCloseable {
    private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();

    static {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> UNFINISHED.forEach(PendingFile::discard)));
    }

    private final Path name;
    private final int code;
    private final Path target;
    private final Path temporary;
    private final FileChannel channel;

    /** Whether the target is something like a terminal or a pipe, which cannot be replaced but only written to. */
    private final boolean device;

    /** The code is EPANET's for a failure to write this kind of file, or zero. */
    public PendingFile(Path name, int code) {
        this.name = name;
        this.code = code;
        try {
            if (Files.isDirectory(name)) {
                throw new IOException(new Texts(FileFault.class).get("folder"));
            }
            if (Files.exists(name) && !Files.isWritable(name)) {
                throw new AccessDeniedException(name.toString());
            }
            device = (Files.exists(name) && !Files.isRegularFile(name)) || name.startsWith("/dev/stdout");
            target = Files.exists(name) && !device ? name.toRealPath() : name.toAbsolutePath();
            Path folder = device ? Path.of(System.getProperty("java.io.tmpdir")) : target.getParent();
            temporary = folder.resolve(
                    ".karez-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            UNFINISHED.add(temporary);
            channel = FileChannel.open(temporary, CREATE_NEW, WRITE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Appends all that remains in a buffer. */
    public void write(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Appends text in UTF-8. */
    public void write(String text) {
        write(ByteBuffer.wrap(text.getBytes(UTF_8)));
    }

    /** A stream that appends. Closing it does nothing. */
    public OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                PendingFile.this.write(ByteBuffer.wrap(bytes, offset, length));
            }
        };
    }

    /** Flushes the file to disk, so that a power failure after {@link #commit} cannot leave an empty file. */
    public void sync() {
        try {
            channel.force(true);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Overwrites what was written at a place. */
    public void patch(long position, ByteBuffer bytes) {
        try {
            long end = channel.position();
            channel.position(position);
            write(bytes);
            channel.position(end);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Puts the file in place of any earlier one, whose permissions it takes over. */
    public void commit() {
        try {
            channel.close();
            if (device) {
                try (OutputStream stream = Files.newOutputStream(target, WRITE)) {
                    Files.copy(temporary, stream);
                }
                return;
            }
            PosixFileAttributeView earlier = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (earlier != null && Files.exists(target)) {
                Files.setPosixFilePermissions(
                        temporary, earlier.readAttributes().permissions());
            }
            Files.move(temporary, target, ATOMIC_MOVE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw failure(e);
        } finally {
            discard(temporary);
        }
    }

    private static void discard(Path file) {
        if (file.toFile().delete() || !Files.exists(file)) {
            UNFINISHED.remove(file);
        }
    }

    private ProblemException failure(IOException cause) {
        return new ProblemException(
                FileFault.UNWRITABLE
                        .error(FileFault.reason(cause))
                        .withCode(code)
                        .at(Location.of(name)),
                cause);
    }
}
