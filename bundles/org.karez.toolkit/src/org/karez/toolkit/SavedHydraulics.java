package org.karez.toolkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.karez.io.binary.HydraulicsReader;
import org.karez.io.binary.HydraulicsWriter;
import org.karez.io.file.FileFault;
import org.karez.io.file.PendingFile;
import org.karez.simulation.NetworkState;
import org.karez.simulation.QualityStepper;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** The hydraulics of a whole run, in the layout of a hydraulics file. Failures to write are unchecked. */
final class SavedHydraulics implements AutoCloseable {
    private final Simulation simulation;
    private final Path name;
    private final FileChannel channel;
    /** Null for a user's file. */
    private final HydraulicsWriter writer;

    /** In a temporary file, which needs no clearing up even if the program is killed. */
    SavedHydraulics(Simulation simulation) {
        this.simulation = simulation;
        try {
            name = Files.createTempFile("karez", ".hyd");
            channel = FileChannel.open(
                    name, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        writer = new HydraulicsWriter(this::append, simulation);
    }

    /** Refuses a file that is not of this model. */
    SavedHydraulics(Simulation simulation, Path file) {
        this.simulation = simulation;
        name = file;
        writer = null;
        try (HydraulicsReader trial = new HydraulicsReader(file, simulation)) {
            new QualityStepper(simulation, new RunListener() {}).take(trial);
            channel = FileChannel.open(file);
        } catch (IOException e) {
            throw FileFault.HYDRAULICS_UNREADABLE.in(file, FileFault.reason(e));
        }
    }

    boolean isUsersOwn() {
        return writer == null;
    }

    void add(NetworkState state) {
        writer.state(state);
    }

    void finish() {
        writer.finish();
    }

    private void append(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A reader that starts at the beginning. It need not be closed. */
    HydraulicsReader read() {
        return new HydraulicsReader(stream(), name, simulation);
    }

    /** Each stream keeps a place of its own in the file. */
    private InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 1 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = channel.read(ByteBuffer.wrap(bytes, offset, length), position);
                position += Math.max(count, 0);
                return count;
            }
        };
    }

    void copyTo(Path file) {
        try (PendingFile copy = new PendingFile(file, ErrorCode.HYDRAULICS_FILE)) {
            stream().transferTo(copy.stream());
            copy.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
