package org.karez.ui.reports;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.karez.model.Network;
import org.karez.model.SavedView;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.reports.ReportType;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The maps, graphs, tables, reports and studies that a project has saved. */
final class SavedViewsDialog extends ThemedDialog {
    private static final Texts TEXTS = ReportPane.TEXTS;

    private final Document document;
    private final Network network;
    private final List<Button> forChosen = new ArrayList<>();
    private RowList<SavedView> list;
    private SavedView chosen;

    SavedViewsDialog(Document document) {
        super(TEXTS.get("saved"));
        this.document = document;
        network = document.network();
        chosen = network.getSavedViews().stream().findFirst().orElse(null);
    }

    SavedView chosen() {
        return chosen;
    }

    /** A view's name over its kind and scenario. A study also says whether it is up to date. */
    static RowList.Row rowOf(SavedView view, Document document) {
        boolean orphaned = !Scenarios.names(document.network()).contains(view.getScenarioName());
        boolean outdated = view.isStudy() && !document.draft().isCurrent(view);
        return new RowList.Row(
                Icons.get(orphaned ? "error" : outdated ? "stale" : iconOf(view)),
                view.getName(),
                orphaned
                        ? TEXTS.get("saved.orphaned")
                        : !view.isStudy() ? "" : TEXTS.get(outdated ? "saved.outdated" : "saved.current"),
                TEXTS.get("origin", SavedViews.typeName(view), Scenarios.label(view.getScenarioName())));
    }

    private static String iconOf(SavedView view) {
        return ReportType.all().stream()
                .filter(type -> !view.isStudy()
                        && type.id().equals(view.getTypeId())
                        && type.kind() != ReportType.Kind.DOCUMENT)
                .map(type -> type.kind() == ReportType.Kind.TABLE
                        ? "table"
                        : type.id().equals("map") ? "map" : "graph")
                .findFirst()
                .orElse("report");
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "documents.md");
        Widgets.lead(area, TEXTS.get("saved.lead"));
        Composite halves = Widgets.filling(Widgets.row(area, 2, 0));
        list = Widgets.filling(new RowList<>(halves, 2, view -> rowOf(view, document)), 460, 320);
        list.onSelect(
                views -> {
                    chosen = views.isEmpty() ? chosen : views.getFirst();
                    refresh();
                },
                view -> view.equals(chosen));
        list.onOpen(view -> okPressed());
        Composite buttons = Widgets.row(halves, 1, 0);
        GridDataFactory.fillDefaults().applyTo(buttons);
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("saved.rename"), this::rename)));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("saved.delete"), this::delete)));
        document.listen(list, notice -> list.redraw());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        forChosen.add(createButton(parent, IDialogConstants.OK_ID, TEXTS.get("saved.open"), true));
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        refresh();
        list.setFocus();
    }

    private void refresh() {
        list.setItems(List.copyOf(network.getSavedViews()), TEXTS.get("saved.none"));
        forChosen.forEach(button -> button.setEnabled(chosen != null));
    }

    private void rename() {
        Alerts.askName(
                        TEXTS.get("saved.renamed"),
                        TEXTS.get("saved.name"),
                        chosen.getName(),
                        name -> SavedViews.requireFree(network, name, chosen))
                .ifPresent(name ->
                        document.edit(TEXTS.get("saved.renamed"), () -> SavedViews.rename(network, chosen, name)));
        refresh();
    }

    private void delete() {
        if (SavedViews.sectionsOf(network, chosen).isEmpty()
                || Alerts.confirm(
                        TEXTS.get("saved.deleted"),
                        TEXTS.get("saved.inReport", chosen.getName()),
                        TEXTS.get("saved.deleted"))) {
            document.edit(TEXTS.get("saved.deleted"), () -> SavedViews.delete(network, chosen));
            chosen = network.getSavedViews().stream().findFirst().orElse(null);
            refresh();
        }
    }
}
