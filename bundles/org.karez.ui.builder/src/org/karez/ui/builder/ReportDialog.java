package org.karez.ui.builder;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Composite;
import org.karez.builder.BuildReport;
import org.karez.builder.log.BuildLog;
import org.karez.editing.edit.ModelReplacement;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.reports.out.ContentExporter;
import org.karez.ui.reports.view.ContentSource;
import org.karez.ui.reports.view.ContentView;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** Shows a report about a model, which can be saved, and may ask whether to make the change that it describes. */
final class ReportDialog extends ThemedDialog {
    /** A change that logs what it does. */
    interface Repair {
        void make(Network network, BuildLog log, DoubleConsumer progress);
    }

    private final Document document;
    private final Content content;
    private final String answer;

    /** @param answer the label of the button that makes the change; null if there is none to make */
    ReportDialog(String title, Document document, Content content, String answer) {
        super(title);
        this.document = document;
        this.content = content;
        this.answer = answer;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(area, "building.md");
        Widgets.filling(new ContentView(area, new ContentSource(document, UnaryOperator.identity())), 1060, 520)
                .show(content);
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.CLIENT_ID, BuildWizard.TEXTS.get("saveReport"), false);
        createButton(
                bar,
                CANCEL,
                answer == null ? IDialogConstants.CLOSE_LABEL : IDialogConstants.CANCEL_LABEL,
                answer == null);
        if (answer != null) {
            createButton(bar, OK, answer, true);
        }
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == IDialogConstants.CLIENT_ID) {
            ContentExporter.save(document, content);
        } else {
            super.buttonPressed(button);
        }
    }

    /** Makes a change in a copy of a model, shows its log, and takes it over as one step if the user agrees. */
    static void offer(Document document, String title, Repair change) {
        Background.modal(title, progress -> {
                    Network copy = Networks.copy(document.network());
                    BuildLog log = new BuildLog();
                    change.make(copy, log, progress);
                    Content report = new BuildReport(copy, Optional.of(log)).content(document.name());
                    return Map.entry(
                            new Content(title, report.subject(), "", report.blocks()),
                            ModelReplacement.preparing(document.draft(), title, copy));
                })
                .filter(offer ->
                        new ReportDialog(title, document, offer.getKey(), BuildWizard.TEXTS.get("apply")).ask())
                .ifPresent(offer -> offer.getValue().run());
    }
}
