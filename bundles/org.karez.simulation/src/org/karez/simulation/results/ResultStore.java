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
import org.karez.model.extension.Internal;
import org.karez.simulation.RunListener;

/** Keeps the periods of a run: in memory up to a budget, and the rest in a temporary file. */
@Internal
public final class ResultStore implements Results, RunListener, AutoCloseable {
    private final long budget;
    private final Path folder;
    private final List<ByteBuffer> inMemory = new ArrayList<>();
    private final List<Long> times = new ArrayList<>();
    private FileChannel spill;
    private ByteBuffer transfer;
    private int users = 1;

    /** Takes at most so many bytes of memory. */
    public ResultStore(long budget) {
        this(budget, Path.of(System.getProperty("java.io.tmpdir")));
    }

    /** With a folder for its temporary file. */
    public ResultStore(long budget, Path folder) {
        this.budget = budget;
        this.folder = folder;
    }

    @Override
    public boolean wantsPeriods() {
        return true;
    }

    @Override
    public void period(Period period) {
        int bytes = Float.BYTES * period.size();
        if ((times.size() + 1L) * bytes <= budget) {
            ByteBuffer copy = allocate(bytes);
            period.writeTo(copy.asFloatBuffer());
            inMemory.add(copy);
        } else {
            spill(period, bytes);
        }
        times.add(period.time());
    }

    private void spill(Period period, int bytes) {
        try {
            if (spill == null) {
                spill = FileChannel.open(
                        Files.createTempFile(folder, "karez", ".results"), READ, WRITE, DELETE_ON_CLOSE);
                transfer = allocate(bytes);
            }
            period.writeTo(transfer.clear().asFloatBuffer());
            while (transfer.hasRemaining()) {
                spill.write(transfer);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public int periodCount() {
        return times.size();
    }

    @Override
    public long time(int index) {
        return times.get(index);
    }

    @Override
    public synchronized void read(int index, Period into) {
        into.setTime(times.get(index));
        into.readFrom((index < inMemory.size() ? inMemory.get(index) : readSpilt(index, 0, transfer.clear()))
                .asFloatBuffer());
    }

    @Override
    public synchronized float value(int index, int place) {
        return index < inMemory.size()
                ? inMemory.get(index).getFloat(Float.BYTES * place)
                : readSpilt(index, Float.BYTES * place, allocate(Float.BYTES)).getFloat();
    }

    private ByteBuffer readSpilt(int index, int offset, ByteBuffer into) {
        long start = (long) (index - inMemory.size()) * transfer.capacity() + offset;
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

    /** Keeps it open for one more user, who closes it too. */
    public synchronized void hold() {
        users++;
    }

    @Override
    public synchronized void close() {
        try {
            if (--users == 0 && spill != null) {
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
