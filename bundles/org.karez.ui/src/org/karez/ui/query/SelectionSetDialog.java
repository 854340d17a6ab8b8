package org.karez.ui.query;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.SelectionSet;
import org.karez.model.ZoneKind;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.SetMembers;
import org.karez.model.text.Texts;
import org.karez.model.topology.Zones;
import org.karez.simulation.query.Query;
import org.karez.simulation.query.SelectionSets;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The selection sets of a project: lists of elements, and queries that are answered afresh each time. */
public final class SelectionSetDialog extends ThemedDialog {
    private static final Texts TEXTS = QueryField.TEXTS;

    private final Document document;
    private final Network network;
    private final List<Button> forChosen = new ArrayList<>();
    private RowList<SelectionSet> list;
    private Button replace;
    private Label found;
    private SelectionSet chosen;

    public SelectionSetDialog(Document document) {
        super(TEXTS.get("sets"));
        this.document = document;
        network = document.network();
        chosen = sets().stream().findFirst().orElse(null);
    }

    /** Asks for a name, and saves a query under it. */
    static void addQuery(Document document, String query) {
        try {
            Query.parse(query.strip(), document.draft().catalogue());
            askName(document.network(), null)
                    .ifPresent(name -> document.edit(
                            TEXTS.get("sets.added"),
                            () -> SelectionSets.addQuery(document.draft().catalogue(), name, query)));
        } catch (ProblemException e) {
            Alerts.problem(e.problem());
        }
    }

    /** The set is null for a new one. */
    private static Optional<String> askName(Network network, SelectionSet own) {
        return Alerts.askName(
                TEXTS.get("sets.single"),
                TEXTS.get("sets.name"),
                own == null ? "" : own.getName(),
                name -> SelectionSets.requireFree(network, name, own));
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "variables.md");
        Widgets.lead(area, TEXTS.get("sets.lead"));
        Composite halves = Widgets.filling(Widgets.row(area, 2, 0));
        list = Widgets.filling(
                new RowList<>(
                        halves,
                        2,
                        set -> new RowList.Row(
                                Icons.get(set.getQuery() == null ? "select" : "query"),
                                set.getName(),
                                "",
                                set.getQuery() == null
                                        ? TEXTS.get(
                                                "sets.list", set.getMembers().size())
                                        : set.getQuery())),
                440,
                280);
        list.onSelect(
                sets -> {
                    chosen = sets.isEmpty() ? chosen : sets.getFirst();
                    refresh();
                },
                set -> set.equals(chosen));
        list.onOpen(set -> okPressed());
        Composite buttons = Widgets.row(halves, 1, 0);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Widgets.wide(Widgets.button(buttons, TEXTS.get("sets.fromSelection"), this::addSelection))
                .setEnabled(hasSelection());
        Widgets.wide(Widgets.button(buttons, TEXTS.get("sets.fromQuery"), this::addBuilt));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("sets.edit"), this::editQuery)));
        replace = Widgets.wide(Widgets.button(
                buttons,
                TEXTS.get("sets.replace"),
                () -> change("sets.changed", () -> SetMembers.assign(chosen, document.selection()))));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("sets.rename"), this::rename)));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("sets.delete"), this::delete)));
        found = Widgets.paragraph(area, Theme.TEXT);
        ((GridData) found.getLayoutData()).heightHint = 40;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, TEXTS.get("sets.select"), true);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        refresh();
    }

    @Override
    protected void okPressed() {
        if (getButton(OK).isEnabled()) {
            document.reveal(Matches.of(chosen.getName(), document.draft()).elements());
            super.okPressed();
        }
    }

    /** Zones are sets too, but have a dialog of their own. */
    private List<SelectionSet> sets() {
        return Zones.sets(network, ZoneKind.NONE);
    }

    private boolean hasSelection() {
        return document.selection().stream().anyMatch(each -> each instanceof Node || each instanceof Link);
    }

    private void refresh() {
        list.setItems(sets(), TEXTS.get("sets.none"));
        forChosen.forEach(button -> button.setEnabled(chosen != null));
        replace.setEnabled(chosen != null && hasSelection());
        found.setText("");
        getButton(OK).setEnabled(false);
        if (chosen != null) {
            Matches matches = Matches.of(chosen.getName(), document.draft());
            matches.showIn(found);
            getButton(OK).setEnabled(!matches.elements().isEmpty());
        }
    }

    private void change(String label, Runnable work) {
        try {
            document.edit(TEXTS.get(label), work);
        } catch (ProblemException e) {
            Alerts.problem(e.problem());
        }
        refresh();
    }

    private void addSelection() {
        askName(network, null)
                .ifPresent(name -> change(
                        "sets.added", () -> chosen = SelectionSets.addList(network, name, document.selection())));
    }

    private void addBuilt() {
        QueryBuilder builder = new QueryBuilder(document.draft(), "");
        if (builder.ask()) {
            addQuery(document, builder.query());
            chosen = sets().isEmpty() ? null : sets().getLast();
            refresh();
        }
    }

    private void editQuery() {
        QueryDialog sheet = new QueryDialog(document, chosen.getName(), Objects.toString(chosen.getQuery(), ""));
        if (sheet.ask()) {
            change("sets.changed", () -> SelectionSets.setQuery(document.draft().catalogue(), chosen, sheet.query()));
        }
    }

    private void rename() {
        askName(network, chosen)
                .ifPresent(name -> change(
                        "sets.renamed",
                        () -> SelectionSets.rename(document.draft().catalogue(), chosen, name)));
    }

    private void delete() {
        change("sets.deleted", () -> {
            network.getSelectionSets().remove(chosen);
            chosen = sets().stream().findFirst().orElse(null);
        });
    }
}
