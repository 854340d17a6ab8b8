package org.karez.simulation.results;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Rows of bytes, all of one length: in memory up to a budget, and the rest in a temporary file. */
final class RowStore implements AutoCloseable {
    /** What a row in memory takes besides its bytes. */
    private static final int OVERHEAD = 80;

    private final long budget;
    private final Path folder;
    private final List<ByteBuffer> inMemory = new ArrayList<>();
    private FileChannel spill;
    private ByteBuffer transfer;
    private int count;

    RowStore(long budget, Path folder) {
        this.budget = budget;
        this.folder = folder;
    }

    int count() {
        return count;
    }

    void add(int bytes, Consumer<ByteBuffer> writer) {
        if ((count + 1L) * (bytes + OVERHEAD) <= budget) {
            inMemory.add(allocate(bytes));
            writer.accept(inMemory.getLast());
        } else {
            spill(bytes, writer);
        }
        count++;
    }

    private void spill(int bytes, Consumer<ByteBuffer> writer) {
        try {
            if (spill == null) {
                spill = FileChannel.open(
                        Files.createTempFile(folder, "karez", ".results"), READ, WRITE, DELETE_ON_CLOSE);
                transfer = allocate(bytes);
            }
            writer.accept(transfer.clear());
            transfer.clear();
            while (transfer.hasRemaining()) {
                spill.write(transfer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The reader must not keep the buffer. */
    synchronized void read(int row, Consumer<ByteBuffer> reader) {
        reader.accept(row < inMemory.size() ? inMemory.get(row).clear() : readSpilt(row, 0, transfer.clear()));
    }

    synchronized float floatAt(int row, int offset) {
        return row < inMemory.size()
                ? inMemory.get(row).getFloat(offset)
                : readSpilt(row, offset, allocate(Float.BYTES)).getFloat();
    }

    private ByteBuffer readSpilt(int row, int offset, ByteBuffer into) {
        long start = (long) (row - inMemory.size()) * transfer.capacity() + offset;
        try {
            while (into.hasRemaining()) {
                if (spill.read(into, start + into.position()) < 0) {
                    throw new EOFException();
                }
            }
            return into.flip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            if (spill != null) {
                spill.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.nativeOrder());
    }
}
