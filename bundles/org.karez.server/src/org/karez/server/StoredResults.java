package org.karez.server;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.karez.io.file.PendingFile;
import org.karez.model.Element;
import org.karez.model.Networks;
import org.karez.simulation.results.EpanetColumns;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.PeriodResults;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/**
 * A job's results on disk. One file names the nodes, the links, the times and the units. The other has each period's
 * columns, in the order of {@link EpanetColumns}, as little-endian floats; a node that is cut off has NaN for its head
 * and its pressure.
 */
final class StoredResults implements PeriodResults, AutoCloseable {
    static final String INDEX = "results.json";
    static final String VALUES = "results.bin";

    private final Map<?, ?> index;
    private final List<?> times;
    private final int nodes;
    private final int links;
    private final FileChannel channel;

    StoredResults(Path folder) throws IOException {
        index = Json.load(folder.resolve(INDEX));
        times = (List<?>) index.get("times");
        nodes = ids(true).size();
        links = ids(false).size();
        channel = FileChannel.open(folder.resolve(VALUES));
    }

    static long bytesPerPeriod(int nodes, int links) {
        return Float.BYTES * EpanetColumns.size(nodes, links);
    }

    static void write(RunRecord run, Path folder) {
        NetworkResults results = run.results();
        ByteBuffer bytes = ByteBuffer.allocate((int)
                        bytesPerPeriod(results.nodes().size(), results.links().size()))
                .order(ByteOrder.LITTLE_ENDIAN);
        try (PendingFile file = new PendingFile(folder.resolve(VALUES), 0)) {
            run.forEach(
                    moment -> {
                        moment.period().writeTo(bytes.clear().asFloatBuffer());
                        file.write(bytes);
                    },
                    share -> {});
            file.sync();
            file.commit();
        }
        Map<String, String> units = new LinkedHashMap<>();
        EpanetColumns.IN_ORDER.stream()
                .map(Variables::of)
                .forEach(measure -> units.put(measure.id(), measure.unit(run.network(), null)));
        Json.save(
                Json.object(
                        "nodes", results.nodes().stream().map(Element::getId).toList(),
                        "links", results.links().stream().map(Element::getId).toList(),
                        "times",
                                IntStream.range(0, run.periodCount())
                                        .mapToObj(results::time)
                                        .toList(),
                        "units", units),
                folder.resolve(INDEX));
    }

    List<String> ids(boolean ofNodes) {
        return Networks.only(String.class, (List<?>) index.get(ofNodes ? "nodes" : "links"));
    }

    String unit(ElementVariable measure) {
        return (String) ((Map<?, ?>) index.get("units")).get(measure.id());
    }

    @Override
    public int periodCount() {
        return times.size();
    }

    @Override
    public long time(int period) {
        return ((Number) times.get(period)).longValue();
    }

    @Override
    public void read(int period, Period into) {
        into.setTime(time(period));
        into.readFrom(floats(period, 0, into.size()));
    }

    @Override
    public float value(int period, int place) {
        return floats(period, place, 1).get();
    }

    /** A variable's values in one period, for the nodes or the links at some indexes. */
    float[] values(int period, Variable variable, int[] places) {
        int first = IntStream.of(places).min().orElse(0);
        FloatBuffer span = floats(
                period,
                EpanetColumns.start(variable, nodes, links) + first,
                IntStream.of(places).max().orElse(-1) - first + 1);
        float[] values = new float[places.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = span.get(places[i] - first);
        }
        return values;
    }

    private FloatBuffer floats(int period, int place, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
        long start = period * bytesPerPeriod(nodes, links) + (long) Float.BYTES * place;
        try {
            while (bytes.hasRemaining()) {
                if (channel.read(bytes, start + bytes.position()) < 0) {
                    throw new EOFException();
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.flip().asFloatBuffer();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
