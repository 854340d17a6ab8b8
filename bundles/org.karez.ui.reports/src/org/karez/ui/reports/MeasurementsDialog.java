package org.karez.ui.reports;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.Draft;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.io.text.Decimals;
import org.karez.io.text.TimeText;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Element;
import org.karez.model.KarezFactory;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Observations;
import org.karez.model.ObservedSeries;
import org.karez.model.ReportVariable;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.text.WritingSystems;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;
import org.karez.ui.desk.Background;
import org.karez.ui.file.FileChooser;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.tables.grid.TextRows;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The calibration data of a project: for each variable, measurements that are loaded from a file, typed or pasted. */
final class MeasurementsDialog extends EditDialog {
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final List<ElementVariable> MEASURES = List.of(
            Variables.PRESSURE,
            Variables.HEAD,
            Variables.DEMAND,
            Variables.QUALITY,
            Variables.FLOW,
            Variables.VELOCITY);

    private final TextRows rows = new TextRows(this::columns, this::check, this::store);
    private final Format format = Formats.named("dat");
    private ElementVariable measure;
    private RowList<ElementVariable> list;
    private Grid grid;
    private Label note;

    MeasurementsDialog(Draft draft) {
        super(TEXTS.get("data"), draft);
        measure = MEASURES.stream()
                .filter(each -> observed(each).isPresent())
                .findFirst()
                .orElse(Variables.PRESSURE);
    }

    private Optional<Observations> observed(ElementVariable some) {
        return draft.network().getObservations().stream()
                .filter(each -> each.getVariable().name().equals(some.column().name()))
                .findFirst();
    }

    private static Stream<ObservedSeries> seriesOf(Optional<Observations> observed) {
        return observed.stream().flatMap(each -> each.getSeries().stream());
    }

    private List<Cells.Column> columns() {
        return List.of(
                Cells.Column.of(TEXTS.get(measure.appliesToNodes() ? "data.node" : "data.link"), "", false),
                Cells.Column.of(TEXTS.get("data.time"), "h", false),
                Cells.Column.of(measure.label(), measure.unit(draft.network(), null), true));
    }

    @Override
    protected void fill(Composite area) {
        Composite halves = Widgets.filling(Widgets.row(area, 2, 0));
        list = new RowList<>(halves, 1, each -> {
            int count = seriesOf(observed(each))
                    .mapToInt(series -> series.getPoints().size())
                    .sum();
            return new RowList.Row(
                    Icons.get(each.appliesToNodes() ? "junction" : "pipe"),
                    each.label(),
                    count == 0 ? "" : String.valueOf(count),
                    "");
        });
        GridDataFactory.fillDefaults().hint(170, 100).applyTo(list);
        list.setItems(MEASURES, "");
        list.onSelect(
                chosen -> {
                    if (!chosen.isEmpty() && commit()) {
                        measure = chosen.getFirst();
                        show(observed(measure));
                    }
                },
                each -> each.equals(measure));
        grid = Widgets.filling(new Grid(halves, rows), 460, 320);
        note = Widgets.paragraph(area, Theme.MUTED);
        ((GridData) note.getLayoutData()).heightHint = 40;
        show(observed(measure));
        grid.stretchColumns();
        grid.moveTo(0);
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.CLIENT_ID, TEXTS.get("data.load"), false)
                .addListener(SWT.Selection, event -> load());
        createButton(bar, IDialogConstants.CLIENT_ID + 1, TEXTS.get("data.clear"), false)
                .addListener(SWT.Selection, event -> {
                    show(Optional.empty());
                    store();
                });
        super.createButtonsForButtonBar(bar);
    }

    private void show(Optional<Observations> observed) {
        rows.set(seriesOf(observed)
                .flatMap(series -> series.getPoints().stream()
                        .map(point -> List.of(
                                series.getElement() == null
                                        ? series.getId()
                                        : series.getElement().getId(),
                                Numbers.plain(point.x()),
                                Numbers.plain(point.y()))))
                .toList());
        grid.refresh();
        refresh();
    }

    @Override
    protected void refresh() {
        List<String> unknown = seriesOf(observed(measure))
                .filter(series -> series.getElement() == null)
                .map(ObservedSeries::getId)
                .toList();
        Widgets.setText(
                note, unknown.isEmpty() ? TEXTS.get("data.help") : TEXTS.get("data.unknown", Names.listed(unknown)));
        list.redraw();
    }

    private void check(Cells.Entry entry) {
        if (entry.column() > 0) {
            number(entry.column(), entry.text());
        }
    }

    private double number(int column, String text) {
        double hours = column == 1
                ? TimeText.parse(WritingSystems.latin(text.strip()), "", Decimals::parse)
                        .hours()
                : Double.NaN;
        return Double.isNaN(hours) ? TypedNumbers.parse(columns().get(column).title(), text) : hours;
    }

    private void store() {
        Map<String, ObservedSeries> byId = new LinkedHashMap<>();
        for (List<String> row : rows.filled(columns().size())) {
            ObservedSeries series =
                    byId.computeIfAbsent(row.getFirst(), id -> KarezFactory.eINSTANCE.createObservedSeries());
            series.setId(row.getFirst());
            series.setElement(
                    draft.ids().find(measure.appliesToNodes() ? Literals.NODE : Literals.LINK, row.getFirst()));
            series.getPoints().add(new Point(number(1, row.get(1)), number(2, row.get(2))));
        }
        Observations fresh = KarezFactory.eINSTANCE.createObservations();
        fresh.setVariable(ReportVariable.valueOf(measure.column().name()));
        fresh.setDescription(observed(measure).map(Observations::getDescription).orElse(null));
        fresh.getSeries().addAll(byId.values());
        draft.edit(title(), () -> {
            observed(measure).ifPresent(draft.network().getObservations()::remove);
            if (!byId.isEmpty()) {
                draft.network().getObservations().add(fresh);
            }
        });
        refresh();
    }

    @Override
    protected boolean commit() {
        boolean taken = grid.commit();
        Optional<Problem> gap = rows.halfFilled(columns().size());
        gap.ifPresent(grid::complain);
        return taken && gap.isEmpty();
    }

    private void load() {
        FileChooser.toOpen(title(), List.of(format))
                .flatMap(file -> Background.modal(title(), progress -> read(file)))
                .ifPresent(read -> {
                    Alerts.problems(title(), read.file().toString(), read.problems());
                    Observations loaded = read.network().getObservations().getFirst();
                    show(Optional.of(loaded));
                    store();
                    observed(measure)
                            .ifPresent(kept -> draft.edit(title(), () -> kept.setDescription(loaded.getDescription())));
                });
    }

    /** Into a network of nothing but the model's IDs, so that the model stays as it is. */
    private Input read(Path file) {
        Network names = Networks.create();
        Networks.addAll(
                names,
                draft.network().getNodes().stream()
                        .map(node -> named((Node) KarezFactory.eINSTANCE.createJunction(), node))
                        .toList(),
                draft.network().getLinks().stream()
                        .map(link -> named((Link) KarezFactory.eINSTANCE.createPipe(), link))
                        .toList());
        Input input = new Input(file, new Arguments(Map.of("variable", measure.id())), names);
        format.read(input);
        return input;
    }

    private static <T extends Element> T named(T blank, Element original) {
        blank.setId(original.getId());
        return blank;
    }
}
