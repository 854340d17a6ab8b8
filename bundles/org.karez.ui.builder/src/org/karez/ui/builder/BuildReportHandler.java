package org.karez.ui.builder;

import java.util.Optional;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.builder.BuildReport;
import org.karez.builder.repair.Tolerances;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;

/** Shows the report of a model's last build, with the doubts that are open now. */
public final class BuildReportHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return document.network().getBuildRecord() != null
                || Tolerances.of(document.network()).isPresent();
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Background.modal(
                        BuildWizard.TEXTS.get("reading"),
                        progress -> new BuildReport(document.network(), Optional.empty()).content(document.name()))
                .ifPresent(content -> new ReportDialog(BuildWizard.TEXTS.get("report"), document, content, null).ask());
    }
}
