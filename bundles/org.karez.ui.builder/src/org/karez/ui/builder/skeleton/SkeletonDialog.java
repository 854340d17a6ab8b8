package org.karez.ui.builder.skeleton;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.karez.builder.skeleton.Skeleton;
import org.karez.builder.skeleton.SkeletonOptions;
import org.karez.editing.Draft;
import org.karez.editing.edit.ModelReplacement;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.reports.content.Content;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.file.FileChooser;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;

/** Previews a skeleton, which then opens as a new model or replaces this one in a single edit. */
final class SkeletonDialog extends ThemedDialog {
    static final Texts TEXTS = new Texts(SkeletonDialog.class);

    private static final int PREVIEW = IDialogConstants.CLIENT_ID;
    private static final int SAVE_REPORT = PREVIEW + 1;
    private static final int OPEN_NEW = PREVIEW + 2;
    private static final int APPLY = PREVIEW + 3;

    private record Result(Skeleton skeleton, Content report) {}

    private final Document document;
    private SkeletonForm form;
    private SkeletonPreview preview;

    /** Null unless the preview is that of the present settings. */
    private Result result;

    SkeletonDialog(Document document) {
        super(TEXTS.get("title"));
        this.document = document;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "skeletonising.md");
        form = new SkeletonForm(area, document, () -> clear(TEXTS.get("lead"), Theme.MUTED));
        preview = new SkeletonPreview(area);
        preview.say(TEXTS.get("lead"), Theme.MUTED);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, PREVIEW, TEXTS.get("preview"), true);
        createButton(parent, SAVE_REPORT, TEXTS.get("saveReport"), false);
        createButton(parent, OPEN_NEW, TEXTS.get("openNew"), false);
        createButton(parent, APPLY, TEXTS.get("apply"), false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        enableButtons();
    }

    private void enableButtons() {
        getButton(SAVE_REPORT).setEnabled(result != null);
        Stream.of(OPEN_NEW, APPLY)
                .forEach(id -> getButton(id)
                        .setEnabled(result != null && result.skeleton().removesAnything()));
    }

    private void clear(String text, Theme colour) {
        result = null;
        preview.say(text, colour);
        enableButtons();
    }

    @Override
    protected void buttonPressed(int id) {
        switch (id) {
            case PREVIEW -> preview();
            case SAVE_REPORT -> saveReport();
            case OPEN_NEW, APPLY -> {
                setReturnCode(id);
                close();
            }
            default -> super.buttonPressed(id);
        }
    }

    private void preview() {
        SkeletonOptions options;
        try {
            options = form.options();
        } catch (ProblemException e) {
            complain(e.problem());
            return;
        }
        String name = document.name();
        Object outcome = Background.<Object>modal(TEXTS.get("working"), progress -> {
                    try {
                        Skeleton skeleton = new Skeleton(document.network(), options, progress);
                        return new Result(skeleton, skeleton.report(name));
                    } catch (ProblemException e) {
                        return e.problem();
                    }
                })
                .orElse(null);
        if (outcome instanceof Problem problem) {
            complain(problem);
        } else if (outcome instanceof Result made) {
            result = made;
            preview.show(made.report());
            enableButtons();
        }
    }

    private void complain(Problem problem) {
        clear(problem.cause() + " " + problem.remedy(), Theme.ERROR);
    }

    private String skeletonName() {
        return TEXTS.get("name", document.source().stem());
    }

    private void saveReport() {
        Map<String, List<String>> kinds = new LinkedHashMap<>();
        Stream.of(ReportFormat.HTML, ReportFormat.PDF, ReportFormat.XLSX, ReportFormat.TEXT)
                .forEach(format -> kinds.put(format.label(), List.of(format.extension())));
        Content report = result.report();
        PageSetup setup = PageSetup.of(PageSetup.Paper.usual(), false);
        String title = TEXTS.get("reportTitle");
        FileChooser.toSave(title, kinds, skeletonName())
                .flatMap(file -> Background.modal(
                        title, progress -> ReportFormat.of(file).write(report, setup, file, progress)))
                .filter(warnings -> !warnings.isEmpty())
                .ifPresent(warnings -> Alerts.problems(title, TEXTS.get("reportWarnings"), warnings));
    }

    /** Opens the dialog, and does what the user chooses. */
    void show() {
        int choice = open();
        if (choice == OPEN_NEW) {
            Background.modal(title(), progress -> new Draft(result.skeleton().network()))
                    .ifPresent(draft -> DocumentOpener.showUnsaved(draft, skeletonName()));
        } else if (choice == APPLY) {
            Background.modal(
                            title(),
                            progress -> ModelReplacement.preparing(
                                    document.draft(), title(), result.skeleton().network()))
                    .ifPresent(Runnable::run);
        }
    }
}
