package org.karez.io.binary;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.karez.io.file.FileFault;
import org.karez.simulation.HydraulicsSource;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.NetworkState;
import org.karez.simulation.Simulation;

/** Replays a hydraulics file, whether Karez or EPANET wrote it. */
public final class HydraulicsReader implements HydraulicsSource, AutoCloseable {
    private final Path file;
    private final Simulation simulation;
    private final InputStream stream;
    private final ByteBuffer step;
    private long nextTime;
    private boolean ended;

    public HydraulicsReader(Path file, Simulation simulation) {
        this(open(file), file, simulation);
    }

    /** The file's name is used only in error messages. */
    public HydraulicsReader(InputStream stream, Path file, Simulation simulation) {
        this.stream = stream;
        this.file = file;
        this.simulation = simulation;
        step = HydraulicsLayout.step(simulation);
    }

    private static InputStream open(Path file) {
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw FileFault.HYDRAULICS_UNREADABLE.in(file, FileFault.reason(e));
        }
    }

    /** The time at which the hydraulics that were last read end. For the final step it is that step's own time. */
    public long nextTime() {
        return nextTime;
    }

    @Override
    public boolean read(NetworkState into) {
        if (ended) {
            return false;
        }
        try {
            if (nextTime == 0 && !hasHeader()) {
                throw FileFault.HYDRAULICS_MISMATCH.in(file);
            }
            require(stream.readNBytes(step.array(), step.arrayOffset(), step.capacity()) == step.capacity());
        } catch (IOException e) {
            throw FileFault.HYDRAULICS_UNREADABLE.in(file, FileFault.reason(e));
        }
        int seconds = step.getInt(step.capacity() - Integer.BYTES);
        require(step.getInt(0) == nextTime
                && seconds >= 0
                && (seconds == 0 || nextTime < simulation.times().duration()));
        into.setTime(nextTime);
        fill(into);
        nextTime += seconds;
        ended = seconds == 0;
        return true;
    }

    private boolean hasHeader() throws IOException {
        ByteBuffer expected = HydraulicsLayout.header(simulation);
        return expected.equals(ByteBuffer.wrap(stream.readNBytes(expected.remaining())));
    }

    private void fill(NetworkState into) {
        int nodes = simulation.nodes().size();
        int links = simulation.links().size();
        for (int node = 0; node < nodes; node++) {
            into.setNode(node, value(node), value(nodes + node));
        }
        for (int link = 0; link < links; link++) {
            int at = 2 * nodes + link;
            LinkStatus status = Codes.status(value(at + links));
            require(status != null);
            float setting = value(at + 2 * links);
            into.setLink(link, value(at), status, setting == HydraulicsLayout.NO_SETTING ? Float.NaN : setting);
        }
    }

    private float value(int index) {
        float value = step.getFloat(Float.BYTES * (1 + index));
        require(Float.isFinite(value));
        return value;
    }

    private void require(boolean sound) {
        if (!sound) {
            throw FileFault.HYDRAULICS_DAMAGED.in(file);
        }
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException e) {
            throw FileFault.HYDRAULICS_UNREADABLE.in(file, FileFault.reason(e));
        }
    }

    /** Whether a file that begins with these bytes is a hydraulics file. */
    public static boolean recognises(byte[] start) {
        return HydraulicsLayout.begins(start);
    }
}
