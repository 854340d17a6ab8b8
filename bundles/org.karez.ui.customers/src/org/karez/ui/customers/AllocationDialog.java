package org.karez.ui.customers;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.karez.customers.AllocationRequest;
import org.karez.customers.ConsumptionUnits;
import org.karez.customers.CustomerAllocation;
import org.karez.customers.DemandChange;
import org.karez.io.text.Decimals;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Network;
import org.karez.model.SelectionSet;
import org.karez.model.Settings;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitNames;
import org.karez.model.units.Units;
import org.karez.simulation.query.SelectionSets;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.query.QueryField;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The base of the dialogs that set demands. After a fault the dialog stays open. */
abstract class AllocationDialog extends ThemedDialog {
    static final Texts TEXTS = new Texts(AllocationDialog.class);

    /** The key of a control's data that names the value that it holds. */
    private static final String KEY = "allocation";

    private static final String PIPES_SETTING = "CUSTOMERS" + SelectionSets.QUERY_SETTING;
    private static final String DISTANCE_SETTING = "CUSTOMERS_DISTANCE";
    private static final String ZONE_SETTING = "CUSTOMERS_WITHIN_ZONE";

    final Document document;
    private final String name;
    private final Map<String, Supplier<String>> values = new LinkedHashMap<>();
    private final Map<String, Supplier<String>> remembered = new LinkedHashMap<>();
    private Composite form;
    private Label complaint;
    private DemandChange made;

    /** The name begins the keys of its texts. */
    AllocationDialog(Document document, String name) {
        super(TEXTS.get(name));
        this.document = document;
        this.name = name;
    }

    /** Adds the rows. */
    abstract void addRows();

    /** Reads what else is needed from the controls, and returns the work, which runs on another thread. */
    abstract BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work();

    @Override
    protected final void fill(Composite area) {
        Manual.about(getShell(), "customers.md");
        Label lead = Widgets.paragraph(area, Theme.MUTED);
        Widgets.setText(lead, TEXTS.get(name + ".lead"));
        ((GridData) lead.getLayoutData()).widthHint = 560;
        form = Theme.SURFACE.behind(Widgets.wide(new Composite(area, SWT.NONE)));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(8, 3).applyTo(form);
        addRows();
        complaint = Widgets.paragraph(area, Theme.ERROR);
        Widgets.show(complaint, false);
    }

    /** Adds a row of a label, a control, and a note or a unit. */
    <T extends Control> T row(String key, Function<Composite, T> maker, String note) {
        String label = TEXTS.get("row." + key);
        Theme.TEXT.writes(Widgets.label(form, label));
        T control = Widgets.wide(maker.apply(form));
        ((GridData) control.getLayoutData()).widthHint = 200;
        control.setData(KEY, key);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = label));
        Theme.MUTED.writes(Widgets.label(form, note));
        return control;
    }

    /** The label after the control that was added last. */
    Label lastNote() {
        return (Label) List.of(form.getChildren()).getLast();
    }

    Text text(String key, String note) {
        Text text = row(key, parent -> Theme.TEXT.writes(Theme.SURFACE.behind(new Text(parent, SWT.BORDER))), note);
        values.put(key, text::getText);
        return text;
    }

    Text number(String key, String note) {
        Text text = text(key, note);
        values.put(
                key,
                () -> text.getText().isBlank()
                        ? ""
                        : Numbers.plain(TypedNumbers.parse(TEXTS.get("row." + key), text.getText())));
        return text;
    }

    /** A choice whose first entry, if it is given, stands for no value. */
    Combo choice(String key, String none, List<String> choices) {
        Combo combo = row(
                key,
                parent -> Widgets.choice(
                        parent,
                        Stream.concat(Stream.ofNullable(none), choices.stream()).toList()),
                "");
        combo.select(0);
        values.put(key, () -> none != null && combo.getSelectionIndex() <= 0 ? "" : combo.getText());
        return combo;
    }

    Button flag(String key) {
        Button box = Theme.TEXT.writes(Theme.SURFACE.behind(new Button(form, SWT.CHECK)));
        box.setText(TEXTS.get("row." + key));
        box.setData(KEY, key);
        GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
        values.put(key, () -> String.valueOf(box.getSelection()));
        return box;
    }

    /** The choice of a unit of flow, with the model's first. */
    Combo unit() {
        String own = Units.of(document.network()).symbol(Quantity.FLOW);
        return choice(
                AllocationRequest.UNIT,
                null,
                Stream.concat(Stream.of(own), ConsumptionUnits.USUAL.stream())
                        .distinct()
                        .toList());
    }

    /** The choice of a zone or a selection set. */
    Combo zone() {
        return choice(
                AllocationRequest.ZONE,
                TEXTS.get("wholeModel"),
                document.network().getSelectionSets().stream()
                        .map(SelectionSet::getName)
                        .toList());
    }

    Text pipes() {
        Text text = row(
                        AllocationRequest.PIPES,
                        parent -> new QueryField(parent, () -> Optional.of(document), () -> {}),
                        "")
                .text();
        text.setData(KEY, AllocationRequest.PIPES);
        text.setMessage(TEXTS.get("allPipes"));
        values.put(AllocationRequest.PIPES, text::getText);
        return text;
    }

    /** The rows that say which pipes a customer may connect to, as they were when the project last allocated. */
    void connectionRows() {
        Network network = document.network();
        Text pipes = pipes();
        pipes.setText(Settings.get(network, PIPES_SETTING).orElse(""));
        remembered.put(
                PIPES_SETTING,
                () -> SelectionSets.asStored(pipes.getText(), document.draft().catalogue()));
        String unit = Units.of(network).symbol(Quantity.LENGTH);
        String[] stored = Settings.get(network, DISTANCE_SETTING).orElse("").split(" ", 2);
        double distance = stored.length == 2
                ? Decimals.parse(stored[0]) * UnitNames.factor(stored[1], unit).orElse(Double.NaN)
                : Double.NaN;
        number(AllocationRequest.DISTANCE, unit)
                .setText(Numbers.plain(
                        distance > 0
                                ? Numbers.rounded(distance, 6)
                                : CustomerAllocation.Options.usual(network).maximumDistance()));
        remembered.put(
                DISTANCE_SETTING, () -> values.get(AllocationRequest.DISTANCE).get() + " " + unit);
        flag(AllocationRequest.WITHIN_ZONE)
                .setSelection(Settings.get(network, ZONE_SETTING)
                        .map(Boolean::parseBoolean)
                        .orElse(false));
        remembered.put(ZONE_SETTING, values.get(AllocationRequest.WITHIN_ZONE));
    }

    @Override
    protected void okPressed() {
        Map<String, String> typed = new HashMap<>();
        try {
            values.forEach((key, value) -> typed.put(key, value.get()));
        } catch (ProblemException e) {
            complain(e.problem());
            return;
        }
        BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work = work();
        Object outcome = Background.<Object>modal(title(), progress -> {
                    try {
                        return work.apply(new AllocationRequest(document.network(), typed), progress);
                    } catch (ProblemException e) {
                        return e.problem();
                    }
                })
                .orElse(null);
        if (outcome instanceof Problem problem) {
            complain(problem);
        } else if (outcome instanceof DemandChange change) {
            document.edit(title(), () -> {
                change.change().run();
                remembered.forEach((key, value) -> Settings.set(document.network(), key, value.get()));
            });
            made = change;
            super.okPressed();
        }
    }

    private void complain(Problem problem) {
        Location place = problem.location();
        String line = place != null && place.line() > 0 ? TEXTS.get("line", String.valueOf(place.line())) + " " : "";
        Widgets.setText(complaint, line + problem.cause() + " " + problem.remedy());
        Widgets.show(complaint, true);
        ((GridData) complaint.getLayoutData()).widthHint = form.getSize().x;
        getShell().setSize(getShell().getSize().x, getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true).y);
        getShell().layout(true, true);
    }

    /**
     * Opens the dialog, and then says what was done.
     *
     * @param earlier warnings from reading a file
     */
    void show(List<Problem> earlier) {
        if (!ask()) {
            return;
        }
        List<Problem> problems =
                Stream.concat(earlier.stream(), made.problems().stream()).toList();
        if (problems.isEmpty()) {
            MessageDialog.openInformation(Alerts.shell(), title(), made.summary());
        } else {
            Alerts.problems(title(), made.summary(), problems);
        }
    }
}
