package org.karez.ui.builder;

import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.karez.builder.ElevationUpdate;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.text.Texts;
import org.karez.ui.command.DocumentHandler;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.Alerts;

/** Sets the elevations of the selected junctions, or else of all, from a terrain file. */
public final class ElevationsHandler extends DocumentHandler {

    @Override
    protected void run(Document document, ExecutionEvent event) {
        Texts texts = BuildWizard.TEXTS;
        String title = texts.get("elevations");
        Set<String> selected =
                document.selected(Junction.class).stream().map(Junction::getId).collect(Collectors.toSet());
        FileChooser.toOpen(title, LayersStep.kindsOfFile()).ifPresent(file -> {
            int answer = Alerts.ask(
                    title,
                    texts.get(selected.size() > 1 ? "elevations.selected" : "elevations.all", selected.size()),
                    texts.get("metres"),
                    texts.get("feet"),
                    IDialogConstants.CANCEL_LABEL);
            if (answer == 0 || answer == 1) {
                ReportDialog.offer(
                        document,
                        title,
                        (network, log, progress) -> new ElevationUpdate(
                                        network,
                                        file,
                                        answer == 0 ? "m" : "ft",
                                        Networks.only(Junction.class, network.getNodes()).stream()
                                                .filter(each -> selected.size() < 2 || selected.contains(each.getId()))
                                                .toList(),
                                        log,
                                        progress)
                                .apply(network));
            }
        });
    }
}
