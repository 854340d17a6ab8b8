package org.karez.io.binary;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.karez.io.file.FileFault;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Input;
import org.karez.model.Statistic;
import org.karez.model.TimeSteps;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.PeriodResults;
import org.karez.simulation.results.Variable;

/** The periods of a binary output file. They stay on disk, so the file may be of any size. */
final class ResultsFile implements PeriodResults {
    /** EPANET before 2.00.12 had room for 15 characters in an ID. */
    private static final int SHORT_ID_BYTES = 16;

    private static final int FIRST_WITH_LONG_IDS = 20_012;
    private static final int HEADER_BYTES = 60;
    private static final int EPILOG_BYTES = 28;
    private static final int BYTES_PER_PUMP = 28;

    final ByteBuffer header;
    final int nodes;
    final int storages;
    final int links;
    final int idBytes;
    /** Where the IDs begin, after the titles, the names of files and the name of the chemical. */
    final int idStart;

    private final Path name;
    private final Path content;
    private final int periods;
    private final int periodBytes;
    private final long firstPeriod;

    ResultsFile(Input input) throws IOException {
        name = input.file();
        content = input.content();
        long size = Files.size(content);
        header = bytes(0, HEADER_BYTES);
        ByteBuffer epilog = bytes(size - EPILOG_BYTES, EPILOG_BYTES);
        nodes = header.getInt(8);
        storages = header.getInt(12);
        links = header.getInt(16);
        periods = epilog.getInt(16);
        if (header.getInt(0) != Codes.MAGIC
                || epilog.getInt(24) != Codes.MAGIC
                || (nodes | storages | links | periods | header.getInt(20)) < 0
                || storages > nodes) {
            throw new EOFException();
        }
        if ((long) nodes + links > InputLimits.ELEMENTS) {
            throw input.failure(FormatFault.TOO_MANY_ELEMENTS.error(InputLimits.ELEMENTS));
        }
        if (periods > TimeSteps.MOST_PERIODS) {
            throw input.failure(BinaryFault.TOO_MANY_PERIODS.error(TimeSteps.MOST_PERIODS));
        }
        periodBytes = Float.BYTES * (4 * nodes + 8 * links);
        firstPeriod = size - EPILOG_BYTES - (long) periods * periodBytes;
        idBytes = header.getInt(4) < FIRST_WITH_LONG_IDS && firstPeriod == startOfPeriods(SHORT_ID_BYTES)
                ? SHORT_ID_BYTES
                : ResultsProlog.ID_BYTES;
        idStart = ResultsProlog.FIXED_BYTES - 2 * (ResultsProlog.ID_BYTES - idBytes);
        if (firstPeriod != startOfPeriods(idBytes)) {
            throw new EOFException();
        }
    }

    private long startOfPeriods(int id) {
        return ResultsProlog.FIXED_BYTES
                - 2L * (ResultsProlog.ID_BYTES - id)
                + (id + 4L) * nodes
                + (id + 20L) * links
                + 8L * storages
                + (long) BYTES_PER_PUMP * header.getInt(20)
                + Float.BYTES;
    }

    ByteBuffer bytes(long position, int count) throws IOException {
        try (FileChannel channel = FileChannel.open(content)) {
            ByteBuffer bytes = Codes.buffer(count);
            while (bytes.hasRemaining()) {
                if (position < 0 || channel.read(bytes, position + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
            return bytes.flip();
        }
    }

    @Override
    public int periodCount() {
        return periods;
    }

    @Override
    public Statistic statistic() {
        return Objects.requireNonNullElse(Statistic.get(header.getInt(44)), Statistic.NONE);
    }

    @Override
    public long time(int index) {
        return Math.max(header.getInt(48), 0) + (long) index * Math.max(header.getInt(52), 1);
    }

    @Override
    public void read(int index, Period into) {
        try {
            into.readFrom(
                    bytes(firstPeriod + (long) index * periodBytes, periodBytes).asFloatBuffer());
        } catch (IOException e) {
            throw FileFault.UNREADABLE.in(name, FileFault.reason(e));
        }
        into.setTime(time(index));
        float[] statuses = into.column(Variable.STATUS);
        for (int link = 0; link < links; link++) {
            statuses[link] = status(statuses[link]);
        }
    }

    @Override
    public float value(int index, int place) {
        try {
            float value = bytes(firstPeriod + (long) index * periodBytes + (long) Float.BYTES * place, Float.BYTES)
                    .getFloat();
            int statuses = 4 * nodes + 4 * links;
            return place >= statuses && place < statuses + links ? status(value) : value;
        } catch (IOException e) {
            throw FileFault.UNREADABLE.in(name, FileFault.reason(e));
        }
    }

    private static float status(float code) {
        return Objects.requireNonNullElse(Codes.status(code), LinkStatus.OPEN).ordinal();
    }
}
