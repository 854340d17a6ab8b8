package org.karez.ui.builder;

import org.eclipse.core.commands.ExecutionEvent;
import org.karez.builder.repair.Repairs;
import org.karez.builder.repair.Tolerances;
import org.karez.model.text.Numbers;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Alerts;

/** Joins what is within a tolerance in any model, and lists its other doubts as problems. */
public final class RepairHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        String title = BuildWizard.TEXTS.get("repair");
        String unit = Tolerances.unitOf(document.network());
        Alerts.askName(
                        title,
                        BuildWizard.TEXTS.get("repair.question"),
                        Numbers.plain(Tolerances.of(document.network()).orElse(Tolerances.USUAL)) + " m",
                        typed -> Tolerances.parse(typed, unit))
                .ifPresent(typed -> ReportDialog.offer(
                        document,
                        title,
                        (network, log, progress) ->
                                Repairs.clean(network, Tolerances.parse(typed, unit), log, progress)));
    }
}
