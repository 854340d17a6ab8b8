package org.karez.ui.reports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.karez.editing.ScenarioDigests;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.io.format.ExistingFile;
import org.karez.model.SavedView;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;
import org.karez.reports.content.BoundReport;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.studies.saved.ReportBuilder;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.command.Commands;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.file.FileChooser;
import org.karez.ui.reports.out.PagePreferences;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;

/** Writes the project's report as PDF. The project keeps the new results of the studies that had to run again. */
public final class WriteReportHandler extends DocumentHandler {
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final double BUILDING_SHARE = 0.85;

    private record Written(
            History.State state, Map<EObject, String> digests, List<SavedView> rerun, List<Problem> warnings) {}

    @Override
    protected void run(Document document, ExecutionEvent event) {
        write(document);
    }

    static void write(Document document) {
        String title = TEXTS.get("builder.write");
        PageSetup setup = PagePreferences.setup();
        document.clock().stop();
        FileChooser.toSave(
                        title,
                        Map.of(ReportFormat.PDF.label(), List.of(ReportFormat.PDF.extension())),
                        document.source().stem())
                .ifPresent(file -> Background.modal(title, progress -> build(document, setup, file, progress))
                        .ifPresent(written -> finish(document, file, written)));
    }

    private static Written build(Document document, PageSetup setup, Path file, DoubleConsumer progress) {
        ExistingFile.requireReplaceable(file, null);
        ModelSnapshot snapshot = document.draft().history().snapshot();
        try (ReportBuilder builder = new ReportBuilder(snapshot.network(), document.name())) {
            BoundReport report = builder.build(share -> progress.accept(BUILDING_SHARE * share));
            List<Problem> warnings = new ArrayList<>(builder.warnings());
            warnings.addAll(ReportFormat.overwrite(
                    report, setup, file, share -> progress.accept(BUILDING_SHARE + (1 - BUILDING_SHARE) * share)));
            return new Written(snapshot.state(), ScenarioDigests.neededFor(snapshot), builder.rerun(), warnings);
        }
    }

    private static void finish(Document document, Path file, Written written) {
        document.draft().learnDigests(written.state, written.digests);
        document.edit(
                TEXTS.get("builder.rerun"),
                () -> written.rerun.forEach(
                        study -> SavedViews.keep(document.network(), study.getName(), EcoreUtil.copy(study))));
        document.tell(DocumentEvent.Kind.RESULTS);
        List<RowList.Row> rows = Stream.concat(
                        written.rerun.stream()
                                .map(study -> new RowList.Row(
                                        Icons.get("run"), study.getName(), "", TEXTS.get("builder.wasRerun"))),
                        written.warnings.stream().map(Alerts::rowOf))
                .toList();
        String done = TEXTS.get("builder.written", file.getFileName());
        if (rows.isEmpty()) {
            MessageDialog.openInformation(Alerts.shell(), TEXTS.get("builder.done"), Commands.escaped(done));
        } else {
            Alerts.list(TEXTS.get("builder.done"), done, rows, 2, null);
        }
    }
}
