package org.karez.ui.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.karez.editing.store.ModelFile;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.inp.UnwritableData;
import org.karez.model.Origin;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.DocumentSource;
import org.karez.ui.desk.MapSurface;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Alerts;

/** Writes documents to their files. Each method returns whether the document was saved. */
public final class DocumentSaver {
    private static final Texts TEXTS = DocumentOpener.TEXTS;

    /** What the user has agreed to leave out of each document's input file. */
    private static final Map<Document, List<String>> WARNED = new WeakHashMap<>();

    /** The warnings of each document's last save, which the next does not repeat. */
    private static final Map<Document, List<String>> LAST_WARNINGS = new WeakHashMap<>();

    private DocumentSaver() {}

    public static boolean save(Document document) {
        DocumentManager.current().commitTyping();
        if (!document.source().canSave()) {
            return saveAs(document);
        }
        ModelFile file = document.source().file();
        ModelFile now = file.now();
        if (now.exists()
                && !now.equals(file)
                && !Alerts.confirm(
                        TEXTS.get("save.title"), TEXTS.get("overwrite", document.name()), TEXTS.get("overwrite.yes"))) {
            return false;
        }
        return write(document, file);
    }

    public static boolean saveAs(Document document) {
        boolean inp = document.source().canSave()
                && document.source().file().format().id().equals(Formats.INP);
        return saveAs(document, inp ? Formats.INP : "karez");
    }

    private static boolean saveAs(Document document, String first) {
        DocumentManager.current().commitTyping();
        List<Format> formats = Formats.all().stream()
                .filter(ModelFile::canKeep)
                .sorted(Comparator.comparing(format -> !format.id().equals(first)))
                .toList();
        return FileChooser.toSave(
                        TEXTS.get("saveAs.title"), formats, document.source().stem())
                .map(path -> write(document, ModelFile.of(path, Formats.toWrite(path))))
                .orElse(false);
    }

    private static boolean write(Document document, ModelFile file) {
        List<String> lost = file.format().id().equals(Formats.INP) ? UnwritableData.of(document.network()) : List.of();
        // Every edit to a scenario is lost with it, so that is asked each time.
        boolean hasScenarios = !document.network().getScenarios().isEmpty();
        if (!lost.isEmpty()
                && (hasScenarios || !WARNED.getOrDefault(document, List.of()).containsAll(lost))) {
            String active = Scenarios.active(document.network());
            int answer = Alerts.ask(
                    TEXTS.get("save.title"),
                    TEXTS.get("losses", String.join(", ", lost))
                            + (active == null ? "" : "\n\n" + TEXTS.get("losses.active", active)),
                    TEXTS.get("losses.project"),
                    TEXTS.get("losses.anyway"),
                    IDialogConstants.CANCEL_LABEL);
            if (answer != 1) {
                return answer == 0 && saveAs(document, "karez");
            }
            WARNED.put(document, lost);
        }
        if (!settleEncoding(document, file)) {
            return false;
        }
        if (!file.format().id().equals(Formats.INP)) {
            document.surface().ifPresent(MapSurface::storeColouring);
        }
        boolean backUp = Preference.BACKUPS.isOn();
        Optional<List<Problem>> warnings = Background.modal(
                TEXTS.get("saving", file.path().getFileName()), progress -> file.save(document.network(), backUp));
        warnings.ifPresent(found -> {
            document.setSource(DocumentSource.of(file.now(), List.of()), true);
            RecentFiles.add(file.path());
            List<String> known = Objects.requireNonNullElse(
                    LAST_WARNINGS.put(
                            document, found.stream().map(Problem::cause).toList()),
                    List.of());
            List<Problem> news = found.stream()
                    .filter(problem -> !known.contains(problem.cause()))
                    .filter(problem -> !UnwritableData.isAbout(problem, lost))
                    .toList();
            Alerts.problems(TEXTS.get("save.title"), TEXTS.get("saved.warnings", document.name()), news);
        });
        return warnings.isPresent();
    }

    /** Offers UTF-8 for an old file that has been given letters of another script. Returns whether to go on. */
    private static boolean settleEncoding(Document document, ModelFile file) {
        Origin origin = document.network().getOrigin();
        String title = TEXTS.get("save.title");
        if (!Background.modal(title, progress -> file.lacksCharactersOf(document.network()))
                .orElse(false)) {
            return true;
        }
        boolean agreed = Alerts.confirm(title, TEXTS.get("encoding", origin.getEncoding()), TEXTS.get("encoding.yes"));
        if (agreed) {
            document.draft().edit(TEXTS.get("encoding.change"), () -> origin.setEncoding(UTF_8.name()));
        }
        return agreed;
    }
}
