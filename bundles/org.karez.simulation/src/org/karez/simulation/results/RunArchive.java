package org.karez.simulation.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.model.extension.Internal;
import org.karez.simulation.JournalEntry;
import org.karez.simulation.Outcome;
import org.karez.simulation.summary.StepFigures;
import org.karez.simulation.variables.Recording;

/**
 * Keeps what a run gives besides its periods, so that reports need not run it again. It is a cache: another version of
 * Karez may refuse it.
 */
@Internal
public final class RunArchive {
    /** The format's version. It is negative because the earliest archives begin with a count. */
    private static final int LAYOUT = -3;

    private record Contents(Outcome outcome, List<JournalEntry> journal, long omitted) {}

    private enum Tag {
        NULL,
        BOOLEAN,
        INT,
        LONG,
        DOUBLE,
        TEXT,
        LIST,
        OPTIONAL,
        FEATURE,
        OBJECT,
        ENUM,
        RECORD
    }

    private final List<EObject> objects = new ArrayList<>();
    private final Map<EObject, Integer> places = new HashMap<>();

    private RunArchive(Network network) {
        objects.add(network);
        network.eAllContents().forEachRemaining(objects::add);
    }

    /** The stream stays open. */
    public static void write(RunRecord run, OutputStream stream) throws IOException {
        RunArchive archive = new RunArchive(run.network());
        archive.objects.forEach(object -> archive.places.put(object, archive.places.size()));
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(stream));
        out.writeInt(LAYOUT);
        out.writeInt(archive.objects.size());
        try {
            archive.write(out, new Contents(run.outcome().orElseThrow(), run.journal(), run.omittedEntries()));
        } catch (ReflectiveOperationException e) {
            throw new IOException(e);
        }
        writeSteps(run, out);
        out.flush();
    }

    private static void writeRecorded(Period period, DataOutputStream out) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * period.recorded().length);
        bytes.asFloatBuffer().put(period.recorded());
        out.write(bytes.array());
    }

    private static void readRecorded(Period period, Recording recording, DataInputStream in) throws IOException {
        ByteBuffer.wrap(in.readNBytes(Float.BYTES * recording.size()))
                .asFloatBuffer()
                .get(period.attach(recording));
    }

    private static void writeSteps(RunRecord run, DataOutputStream out) throws IOException {
        out.writeInt(new Recording(run.network(), run.results(), true).signature());
        Period period = new Period(0, 0);
        for (int index = 0; index < run.periodCount(); index++) {
            run.results().recorded.read(index, period);
            writeRecorded(period, out);
        }
        out.writeInt(run.facts.statistics.size());
        for (Map.Entry<Statistic, Period> statistic : run.facts.statistics.entrySet()) {
            ByteBuffer bytes =
                    ByteBuffer.allocate(Float.BYTES * statistic.getValue().size());
            statistic.getValue().writeTo(bytes.asFloatBuffer());
            out.writeUTF(statistic.getKey().getName());
            out.writeLong(statistic.getValue().time());
            out.write(bytes.array());
            writeRecorded(statistic.getValue(), out);
        }
        StepFigures figures = new StepFigures(run.results().nodes().size());
        ByteBuffer bytes = ByteBuffer.allocate(figures.bytes());
        out.writeInt(run.facts.steps.count());
        for (int step = 0; step < run.facts.steps.count(); step++) {
            run.facts.steps.read(step, figures::readFrom);
            figures.writeTo(bytes.clear());
            out.write(bytes.array());
        }
    }

    private static void readSteps(RunRecord.Facts facts, Network network, Recording recording, DataInputStream in)
            throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            Period period =
                    new Period(network.getNodes().size(), network.getLinks().size());
            facts.statistics.put(Statistic.getByName(in.readUTF()), period);
            period.setTime(in.readLong());
            period.readFrom(
                    ByteBuffer.wrap(in.readNBytes(Float.BYTES * period.size())).asFloatBuffer());
            readRecorded(period, recording, in);
        }
        StepFigures figures = new StepFigures(network.getNodes().size());
        for (int left = in.readInt(); left > 0; left--) {
            figures.readFrom(ByteBuffer.wrap(in.readNBytes(figures.bytes())));
            facts.steps.add(figures.bytes(), figures::writeTo);
        }
    }

    /** The bytes that a run's steps and recorded results take in its archive. */
    public static long bytesOfSteps(RunRecord run) {
        Recording recording = run.results().recorded.recording();
        return (recording == null ? 0 : (long) Float.BYTES * recording.size() * run.periodCount())
                + (long) run.facts.steps.count()
                        * new StepFigures(run.results().nodes().size()).bytes();
    }

    /**
     * Reads an archive, given the model as it was run and its periods, with NaN for cut-off nodes. The result is empty
     * if the archive does not match them.
     *
     * @param store an empty store, which receives the hydraulic steps
     */
    public static Optional<RunRecord> read(
            Network network, NetworkResults results, ResultStore store, InputStream stream) {
        RunArchive archive = new RunArchive(network);
        DataInputStream in = new DataInputStream(new BufferedInputStream(stream));
        try {
            if (in.readInt() != LAYOUT || in.readInt() != archive.objects.size()) {
                return Optional.empty();
            }
            Contents contents = (Contents) archive.read(in);
            RunRecord.Facts facts = new RunRecord.Facts(
                    contents.outcome(), store.steps, contents.journal(), contents.omitted(), List.of());
            Recording recording = new Recording(network, results, true);
            if (in.readInt() != recording.signature()) {
                return Optional.empty();
            }
            Period period = new Period(0, 0);
            for (int index = 0; index < results.periodCount(); index++) {
                readRecorded(period, recording, in);
                store.recorded.add(period);
            }
            readSteps(facts, network, recording, in);
            return Optional.of(new RunRecord(network, results.with(store.recorded), facts, UnaryOperator.identity()));
        } catch (IOException | ReflectiveOperationException | RuntimeException e) {
            return Optional.empty();
        }
    }

    private void write(DataOutputStream out, Object value) throws IOException, ReflectiveOperationException {
        switch (value) {
            case null -> tag(out, Tag.NULL);
            case Boolean flag -> tag(out, Tag.BOOLEAN).writeBoolean(flag);
            case Integer number -> tag(out, Tag.INT).writeInt(number);
            case Long number -> tag(out, Tag.LONG).writeLong(number);
            case Double number -> tag(out, Tag.DOUBLE).writeDouble(number);
            case String text -> {
                tag(out, Tag.TEXT).writeInt(text.getBytes(UTF_8).length);
                out.write(text.getBytes(UTF_8));
            }
            case List<?> items -> {
                tag(out, Tag.LIST).writeInt(items.size());
                for (Object item : items) {
                    write(out, item);
                }
            }
            case Optional<?> optional -> write(tag(out, Tag.OPTIONAL), optional.orElse(null));
            case EStructuralFeature feature ->
                tag(out, Tag.FEATURE).writeUTF(feature.getEContainingClass().getName() + "." + feature.getName());
            case EObject object -> tag(out, Tag.OBJECT).writeInt(places.get(object));
            case Enum<?> constant -> {
                tag(out, Tag.ENUM).writeUTF(constant.getDeclaringClass().getName());
                out.writeUTF(constant.name());
            }
            default -> {
                tag(out, Tag.RECORD).writeUTF(value.getClass().getName());
                out.writeInt(shape(value.getClass()));
                for (RecordComponent part : value.getClass().getRecordComponents()) {
                    write(out, part.getAccessor().invoke(value));
                }
            }
        }
    }

    private static DataOutputStream tag(DataOutputStream out, Tag tag) throws IOException {
        out.writeByte(tag.ordinal());
        return out;
    }

    private static int shape(Class<?> type) {
        return Arrays.toString(type.getRecordComponents()).hashCode();
    }

    private Object read(DataInputStream in) throws IOException, ReflectiveOperationException {
        return switch (Tag.values()[in.readByte()]) {
            case NULL -> null;
            case BOOLEAN -> in.readBoolean();
            case INT -> in.readInt();
            case LONG -> in.readLong();
            case DOUBLE -> in.readDouble();
            case TEXT -> new String(in.readNBytes(in.readInt()), UTF_8);
            case LIST -> {
                List<Object> items = new ArrayList<>();
                for (int left = in.readInt(); left > 0; left--) {
                    items.add(read(in));
                }
                yield items;
            }
            case OPTIONAL -> Optional.ofNullable(read(in));
            case FEATURE -> {
                String[] names = in.readUTF().split("\\.", 2);
                yield ((EClass) KarezPackage.eINSTANCE.getEClassifier(names[0])).getEStructuralFeature(names[1]);
            }
            case OBJECT -> objects.get(in.readInt());
            case ENUM -> type(in).getField(in.readUTF()).get(null);
            case RECORD -> readRecord(type(in), in);
        };
    }

    private static Class<?> type(DataInputStream in) throws IOException, ClassNotFoundException {
        String name = in.readUTF();
        if (!name.startsWith("org.karez.")) {
            throw new ClassNotFoundException(name);
        }
        return Class.forName(name);
    }

    private Object readRecord(Class<?> type, DataInputStream in) throws IOException, ReflectiveOperationException {
        if (in.readInt() != shape(type)) {
            throw new ClassNotFoundException(type.getName());
        }
        Class<?>[] types = Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class<?>[]::new);
        Object[] parts = new Object[types.length];
        for (int i = 0; i < parts.length; i++) {
            parts[i] = read(in);
        }
        return type.getDeclaredConstructor(types).newInstance(parts);
    }
}
