package org.karez.io.project;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.io.file.InputLimits;
import org.karez.io.format.Exporter;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.inp.OriginalTexts;
import org.karez.model.ElementKinds;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.ScenarioChange;
import org.karez.model.fitting.Components;
import org.karez.model.scenario.Scenarios;

/**
 * The project file: a zip archive of the format's version and of the model in EMF's binary form. The archive's comment
 * ends with a checksum of all before it.
 */
public final class KarezFormat implements Importer, Exporter {
    /**
     * Version 2 adds components, 3 scenarios, 4 user attributes and selection sets, and 5 the {@link #NEW_IN_5}.
     */
    static final int VERSION = 5;

    private static final List<EStructuralFeature> NEW_IN_5 = List.of(
            Literals.NETWORK__SAVED_VIEWS,
            Literals.NETWORK__BASE_LAYERS,
            Literals.NETWORK__REPORT_PLAN,
            Literals.NETWORK__BUILD_RECORD,
            Literals.ELEMENT__PROVENANCE,
            Literals.TIME_OPTIONS__START_DATE,
            Literals.PIPE__ISOLATION_VALVES,
            Literals.JUNCTION__HYDRANT,
            Literals.LINK__CUSTOMERS,
            Literals.NETWORK__UNALLOCATED_CUSTOMERS,
            Literals.NETWORK__CUSTOMER_PATTERNS,
            Literals.DEMAND__ALLOCATION,
            Literals.DEMAND__CONSUMPTION,
            Literals.SELECTION_SET__ZONE,
            Literals.SELECTION_SET__COLOUR);

    static final String VERSION_ENTRY = "karez-project";
    static final String MODEL_ENTRY = "model.bin";

    private static final int CHECKSUM_DIGITS = 8;
    /** Where the name of a zip archive's first entry is. */
    private static final int FIRST_NAME = 30;
    /** A fixed time, so that the same model gives the same bytes. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public boolean recognises(Head head) {
        return head.has(0, "PK") && head.has(FIRST_NAME, VERSION_ENTRY);
    }

    @Override
    public Network read(Input input) throws IOException {
        if (input.isAdded()) {
            throw input.failure(FormatFault.CANNOT_ADD.error());
        }
        input.requireSmall();
        try (ZipFile zip = new ZipFile(input.content().toFile())) {
            requireKnownVersion(zip, input);
            ZipEntry entry = zip.getEntry(MODEL_ENTRY);
            if (entry != null && entry.getSize() > InputLimits.UNPACKED_MEGABYTES * 1_000_000L) {
                throw input.failure(ProjectFault.UNPACKS_TOO_LARGE.error(InputLimits.UNPACKED_MEGABYTES));
            }
            if (entry == null || !hasItsChecksum(input.content()) || !hasItsSize(zip, entry)) {
                throw new EOFException();
            }
            Network network = BinaryModel.read(zip.getInputStream(entry));
            OriginalTexts.flaws(network, input.file().toString())
                    .forEach(flaw -> input.report(flaw.at(null).about(null)));
            return network;
        } catch (ZipException e) {
            throw BinaryModel.damaged(e);
        } catch (OutOfMemoryError e) {
            throw input.failure(ProjectFault.NO_ROOM.error(Runtime.getRuntime().maxMemory() >> 20));
        }
    }

    /** Checks the format version. The entry's checksum distinguishes a newer version from a damaged number. */
    private static void requireKnownVersion(ZipFile zip, Input input) throws IOException {
        ZipEntry entry = zip.getEntry(VERSION_ENTRY);
        byte[] bytes = entry == null ? new byte[0] : zip.getInputStream(entry).readNBytes(100);
        String version = new String(bytes, US_ASCII).strip();
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (!version.matches("[1-9]\\d{0,8}") || checksum.getValue() != entry.getCrc()) {
            throw new EOFException();
        }
        if (Integer.parseInt(version) > VERSION) {
            throw input.failure(ProjectFault.NEWER_FORMAT.error(version, VERSION));
        }
    }

    private static boolean hasItsChecksum(Path file) throws IOException {
        try (CheckedInputStream stream = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            stream.skipNBytes(Files.size(file) - CHECKSUM_DIGITS);
            String expected = digits(stream.getChecksum());
            return expected.equals(new String(stream.readAllBytes(), US_ASCII));
        }
    }

    /** An entry that unpacks to more than it says would get round the limit. */
    private static boolean hasItsSize(ZipFile zip, ZipEntry entry) throws IOException {
        try (InputStream stream = zip.getInputStream(entry)) {
            stream.skipNBytes(entry.getSize());
            return stream.read() < 0;
        }
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        Network base = Scenarios.atBase(network);
        output.open().write(pack(lowestVersionFor(base), BinaryModel.write(base)));
    }

    /** The lowest format version that can hold a model, so that earlier releases can open as many files as possible. */
    private static int lowestVersionFor(Network network) {
        if (usesAny(network, NEW_IN_5)) {
            return 5;
        }
        if (!network.getAttributeDefinitions().isEmpty()
                || !network.getSelectionSets().isEmpty()
                || ElementKinds.elementsOf(network).stream()
                        .anyMatch(element -> !element.getAttributes().isEmpty())) {
            return 4;
        }
        return !network.getScenarios().isEmpty() ? 3 : Components.in(network).isEmpty() ? 1 : 2;
    }

    /** Whether a model, or one of its scenarios, has a value for any of some properties. */
    private static boolean usesAny(Network network, List<EStructuralFeature> features) {
        Set<String> names = features.stream().map(EStructuralFeature::getName).collect(Collectors.toSet());
        Predicate<EObject> uses = object -> object instanceof ScenarioChange change
                ? names.contains(Objects.toString(change.getProperty(), "").replaceFirst("^demands\\.", ""))
                        || change.getTokens().stream()
                                .anyMatch(token -> token.startsWith(".") && names.contains(token.substring(1)))
                : features.stream()
                        .anyMatch(each -> each.getContainerClass().isInstance(object) && object.eIsSet(each));
        boolean found = uses.test(network);
        for (Iterator<EObject> all = network.eAllContents(); !found && all.hasNext(); ) {
            found = uses.test(all.next());
        }
        return found;
    }

    /** Serialises a model for another process of the same version of Karez. */
    public static byte[] toBytes(Network network) {
        try {
            return BinaryModel.write(network);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Network fromBytes(byte[] bytes) {
        try {
            return BinaryModel.read(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] pack(int version, byte[] model) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.setLevel(Deflater.BEST_SPEED);
            add(zip, VERSION_ENTRY, (version + "\n").getBytes(US_ASCII));
            add(zip, MODEL_ENTRY, model);
            zip.setComment("crc32 " + "0".repeat(CHECKSUM_DIGITS));
        }
        byte[] bytes = archive.toByteArray();
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, bytes.length - CHECKSUM_DIGITS);
        System.arraycopy(
                digits(checksum).getBytes(US_ASCII), 0, bytes, bytes.length - CHECKSUM_DIGITS, CHECKSUM_DIGITS);
        return bytes;
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(content);
    }

    private static String digits(Checksum checksum) {
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }
}
