package org.karez.ui.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.karez.model.Network;
import org.karez.model.ScenarioChange;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The tree of a model's scenarios, with what each changes. */
public final class ScenarioDialog extends ThemedDialog {
    private static final Texts TEXTS = new Texts(ScenarioDialog.class);

    /** The base has no name. */
    private record Item(String name) {
        @Override
        public String toString() {
            return Scenarios.label(name);
        }
    }

    private final Document document;
    private final Network network;
    private RowList<Item> tree;
    private RowList<ScenarioChange> changes;
    private final List<Button> notForBase = new ArrayList<>();
    private String chosen;

    public ScenarioDialog(Document document) {
        super(TEXTS.get("scenarios.title"));
        this.document = document;
        network = document.network();
        chosen = Scenarios.active(network);
    }

    /** Gives the document the values of a scenario, as one step. Returns false if the user has cancelled. */
    public static boolean show(Document document, String name) {
        String label = TEXTS.get("scenarios.switch", Scenarios.label(name));
        Optional<Runnable> change = Background.modal(label, progress -> Scenarios.entering(document.network(), name));
        change.ifPresent(work -> document.draft().history().switchScenario(label, work));
        return change.isPresent();
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "studies.md#scenarios");
        Widgets.lead(area, TEXTS.get("scenarios.lead"));
        Composite lists = Widgets.filling(Widgets.row(area, 2, 0));
        tree = Widgets.filling(
                new RowList<>(
                        lists,
                        1,
                        item -> new RowList.Row(
                                null,
                                "      "
                                                .repeat(Scenarios.lineage(network, item.name)
                                                        .size())
                                        + item,
                                Objects.equals(item.name, Scenarios.active(network))
                                        ? TEXTS.get("scenarios.onShow")
                                        : "",
                                "")),
                260,
                280);
        changes = Widgets.filling(
                new RowList<>(lists, 1, change -> new RowList.Row(null, Differences.describe(change), "", "")),
                380,
                280);
        tree.onSelect(
                items -> {
                    chosen = items.getFirst().name;
                    refresh();
                },
                item -> Objects.equals(item.name, chosen));
        tree.onOpen(item -> okPressed());
        Composite buttons = Widgets.row(area, 3, 0);
        Widgets.button(buttons, TEXTS.get("scenarios.new"), this::add);
        notForBase.add(Widgets.button(buttons, TEXTS.get("scenarios.rename"), this::rename));
        notForBase.add(Widgets.button(buttons, TEXTS.get("scenarios.delete"), this::delete));
        refresh();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, TEXTS.get("scenarios.show"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }

    @Override
    protected void okPressed() {
        if (show(document, chosen)) {
            super.okPressed();
        }
    }

    private void refresh() {
        tree.setItems(Scenarios.names(network).stream().map(Item::new).toList(), "");
        notForBase.forEach(button -> button.setEnabled(chosen != null));

        changes.setItems(
                chosen == null
                        ? List.of()
                        : !chosen.equals(Scenarios.active(network))
                                ? List.copyOf(Scenarios.changes(network, chosen))
                                : Background.modal(title(), progress -> Scenarios.changes(network, chosen))
                                        .orElse(List.of()),
                TEXTS.get(chosen == null ? "scenarios.base" : "scenarios.same"));
    }

    private Optional<String> askName(String question, String standard, String own) {
        return Alerts.askName(
                TEXTS.get("scenarios.name"), question, standard, text -> Scenarios.requireFree(network, text, own));
    }

    private void add() {
        askName(
                        TEXTS.get("scenarios.childOf", Scenarios.label(chosen)),
                        Scenarios.freeName(network, TEXTS.get("scenarios.standard")),
                        null)
                .ifPresent(name -> {
                    document.draft().edit(TEXTS.get("scenarios.added"), () -> Scenarios.add(network, name, chosen));
                    chosen = name;
                    refresh();
                });
    }

    private void rename() {
        askName(TEXTS.get("scenarios.newName"), chosen, chosen).ifPresent(name -> {
            document.draft().edit(TEXTS.get("scenarios.renamed"), () -> Scenarios.rename(network, chosen, name));
            chosen = name;
            refresh();
        });
    }

    private void delete() {
        String going = chosen;
        String parent = Scenarios.named(network, going).getParent();
        boolean onShow =
                Scenarios.lineage(network, Scenarios.active(network)).contains(Scenarios.named(network, going));
        if (Alerts.confirm(title(), TEXTS.get("scenarios.sure", going), TEXTS.get("scenarios.delete"))
                && (!onShow || show(document, parent))) {
            document.draft().edit(TEXTS.get("scenarios.deleted"), () -> Scenarios.remove(network, going));
            chosen = parent;
            refresh();
        }
    }
}
