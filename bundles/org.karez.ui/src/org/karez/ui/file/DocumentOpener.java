package org.karez.ui.file;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Control;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.edit.ModelReplacement;
import org.karez.editing.store.ModelFile;
import org.karez.editing.store.Template;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.inp.ProblemMerger;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.DocumentSource;

/** Makes documents. */
public final class DocumentOpener {
    static final Texts TEXTS = new Texts(DocumentOpener.class);

    private record Opened(Draft draft, DocumentSource source) {}

    private DocumentOpener() {}

    public static Template template() {
        return new Template(DocumentManager.state("defaults.karez"));
    }

    public static void createNew() {
        Set<String> names = DocumentManager.current().documents().stream()
                .map(Document::name)
                .collect(Collectors.toSet());
        String name = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> n == 1 ? TEXTS.get("untitled") : TEXTS.get("untitled.n", n))
                .filter(candidate -> !names.contains(candidate))
                .findFirst()
                .orElseThrow();
        Template template = template();
        Draft draft = Background.modal(name, progress -> new Draft(template.create()))
                .orElseGet(() -> new Draft(Networks.create()));
        DocumentManager.current().show(new Document(draft, DocumentSource.unsaved(name)));
    }

    /** Shows a model that took work to make and is in no file, so that closing it asks first. */
    public static void showUnsaved(Draft draft, String name) {
        Document document = new Document(draft, DocumentSource.unsaved(name));
        document.setSource(document.source(), false);
        DocumentManager.current().show(document);
    }

    /** Asks the user for a file, and opens it. */
    public static void open() {
        List<Format> formats = Formats.all().stream()
                .filter(format -> format.canRead() && format.holdsNetwork())
                .toList();
        FileChooser.toOpen(TEXTS.get("open.title"), formats).ifPresent(DocumentOpener::open);
    }

    public static void open(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        DocumentManager.current().documents().stream()
                .filter(document -> document.source().file() != null
                        && document.source().file().path().equals(whole))
                .findFirst()
                .ifPresentOrElse(DocumentManager.current()::show, () -> open(whole, null, Arguments.NONE));
    }

    /** A null format is found from the file. */
    static void open(Path file, Format format, Arguments parameters) {
        Background.modal(TEXTS.get("opening", file.getFileName()), progress -> {
                    Opened opened = read(file, format, parameters);
                    progress.accept(1);
                    return opened;
                })
                .ifPresent(opened -> {
                    RecentFiles.add(file);
                    DocumentManager.current().show(new Document(opened.draft(), opened.source()));
                });
    }

    private static Opened read(Path file, Format format, Arguments parameters) {
        Project project = Project.open(file, format, parameters);
        Draft draft = new Draft(project.network());
        project.results().ifPresent(results -> draft.setResults(RunResults.of(results, draft)));
        return new Opened(draft, sourceOf(project));
    }

    /** Lines that could not be read are found again by the live checks; what other formats lost is only a warning. */
    private static DocumentSource sourceOf(Project project) {
        List<Problem> problems = project.readingProblems();
        problems.stream().filter(ProblemMerger::isHopeless).findFirst().ifPresent(problem -> {
            throw new ProblemException(problem);
        });
        boolean keepsText = project.network().getOrigin() != null;
        return DocumentSource.of(
                ModelFile.of(project.file(), project.format()),
                problems.stream()
                        .filter(problem -> !(keepsText && problem.isError()))
                        .map(Problem::asWarning)
                        .toList());
    }

    /** Opens one of the examples that come with Karez, as a model that has yet to be saved. */
    public static void openExample(String name) {
        Background.modal(TEXTS.get("opening", name), progress -> readExample(name))
                .ifPresent(draft -> DocumentManager.current().show(new Document(draft, DocumentSource.unsaved(name))));
    }

    static Draft readExample(String name) {
        try {
            URL file = FileLocator.toFileURL(DocumentOpener.class.getResource("/examples/" + name));
            return new Draft(Project.open(new File(file.getPath()).toPath()).network());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Takes over what the file holds now, as a step that can be undone. */
    public static void reload(Document document) {
        ModelFile file = document.source().file();
        Background.modal(TEXTS.get("opening", document.name()), progress -> {
                    Project project = Project.open(file.path());
                    document.draft().history().prepare(project.network());
                    return Map.entry(project.network(), sourceOf(project));
                })
                .ifPresent(read -> {
                    ModelReplacement.apply(document.draft(), TEXTS.get("reload"), read.getKey());
                    document.setSource(read.getValue(), true);
                });
    }

    /** Opens the files that are dropped on a control. */
    public static void acceptDrops(Control control) {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(FileTransfer.getInstance());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    control.getDisplay()
                            .asyncExec(() -> Stream.of(names).map(Path::of).forEach(DocumentOpener::open));
                }
            }
        });
    }
}
