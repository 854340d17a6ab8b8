package org.karez.io.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.karez.io.binary.HydraulicsReader;
import org.karez.io.file.FileFault;
import org.karez.io.file.InputFile;
import org.karez.io.inp.InpContent;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.Scenario;
import org.karez.model.SelectionSet;
import org.karez.model.extension.Internal;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** Checks what a file holds before it is overwritten. It goes by the content, as names are no guide. */
@Internal
public final class ExistingFile {
    /** Enough to reach the nodes of any model, whatever sections come before them. */
    private static final int INSPECTED_BYTES = 16 << 20;

    private static final int BANNER_BYTES = 1000;
    private static final Set<String> NULL_DEVICES = Set.of("/dev/null", "NUL");

    private ExistingFile() {}

    /**
     * Refuses, with a {@code ProblemException}, to replace a model or a project with another kind of content.
     *
     * @param written the format that is to be written; null for a report or for results
     */
    public static void requireReplaceable(Path file, Format written) {
        modelFormat(file).filter(held -> !held.equals(written)).ifPresent(held -> {
            throw FileFault.HOLDS_MODEL.in(file, held.name());
        });
    }

    private static Optional<Format> modelFormat(Path file) {
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return Optional.empty();
        }
        InputFile content = new InputFile(file);
        Head head = new Head(content.first(Head.BYTES));
        return Formats.all().stream()
                .filter(format -> format.holdsModel() && format.recognises(head))
                .filter(format -> !format.id().equals(Formats.INP)
                        || InpContent.isModel(new Head(content.first(INSPECTED_BYTES)).ascii()))
                .findFirst();
    }

    /** Whether hydraulics can be saved in a file that a model names, without destroying anything but older ones. */
    public static boolean mayTakeHydraulics(Path file) {
        return isVacantOr(file, HydraulicsReader::recognises);
    }

    /** Whether a report can be written to a file that a model names, without destroying anything but an older one. */
    public static boolean mayTakeReport(Path file) {
        return isVacantOr(file, start -> {
            String banner = new String(start, ISO_8859_1);
            return banner.contains("*****") && (banner.contains("E P A N E T") || banner.contains("K A R E Z"));
        });
    }

    private static boolean isVacantOr(Path file, Predicate<byte[]> sameKind) {
        if (NULL_DEVICES.contains(file.toString()) || !Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return true;
        }
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            return false;
        }
        byte[] start = new InputFile(file).first(BANNER_BYTES);
        return start.length == 0 || sameKind.test(start);
    }

    /** The names of a project's scenarios, saved views and studies, selection sets and zones. */
    public static List<String> namedWork(Network network) {
        return Stream.of(
                        network.getScenarios().stream().map(Scenario::getName),
                        network.getSavedViews().stream().map(SavedView::getName),
                        network.getSelectionSets().stream().map(SelectionSet::getName))
                .flatMap(names -> names)
                .toList();
    }

    /**
     * Refuses, with a {@code ProblemException}, to replace a project that has {@link #namedWork} besides that given.
     */
    public static void requireWorkKept(Path file, Collection<String> kept) {
        List<String> lost = modelFormat(file)
                .filter(format -> format.id().equals("karez"))
                .map(format -> workIn(file, format))
                .orElse(List.of())
                .stream()
                .filter(name -> !kept.contains(name))
                .toList();
        if (!lost.isEmpty()) {
            throw FileFault.HOLDS_SCENARIOS.in(file, Names.listed(lost));
        }
    }

    /** None if the file is damaged. */
    private static List<String> workIn(Path file, Format format) {
        try {
            return namedWork(format.read(new Input(file, Arguments.NONE, null)));
        } catch (ProblemException e) {
            return List.of();
        }
    }
}
