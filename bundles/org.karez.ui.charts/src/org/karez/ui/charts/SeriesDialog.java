package org.karez.ui.charts;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.text.TypedNumbers;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.file.FileChooser;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.tables.grid.TextRows;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Form;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** What the editors of curves and patterns share: a form, a table of numbers, a plot, and EPANET's files of them. */
abstract class SeriesDialog<T extends Element> extends EditDialog {
    static final Texts TEXTS = new Texts(SeriesDialog.class);

    final T series;
    final TextRows rows = new TextRows(this::columns, entry -> number(entry.column(), entry.text()), this::store);
    private final Format format;
    private Grid grid;
    private Plot plot;
    private Label note;

    SeriesDialog(Draft draft, T series, String format) {
        super(Names.of(series.eClass()), draft);
        this.series = series;
        this.format = Formats.named(format);
    }

    abstract List<Cells.Column> columns();

    /** The rows of numbers of this series, or of one that was read from a file. */
    abstract List<List<Double>> numbersOf(T source);

    /** Sets the series' numbers. It is called within an edit. */
    abstract void setNumbers(List<List<Double>> numbers);

    boolean offers(Field field) {
        return true;
    }

    /** Returns what to say below the plot. */
    abstract String draw(Plot into);

    @Override
    protected void fill(Composite area) {
        FieldSection general = Category.of(series).sections().getFirst();
        List<Field> fields = general.fields().stream()
                .filter(field -> field.isEditable() && offers(field))
                .toList();
        Composite halves = Widgets.filling(Widgets.row(area, 2, 0));
        Composite left = Widgets.stack(new Composite(halves, SWT.NONE));
        GridDataFactory.fillDefaults()
                .grab(false, true)
                .span(1, 2)
                .hint(340, 440)
                .applyTo(left);
        Form form = Widgets.wide(form(left, List.of(new FieldSection(general.title(), fields)), series));
        form.addListener(SWT.Modify, event -> left.layout());
        rows.set(textsOf(series));
        grid = Widgets.filling(new Grid(left, rows));
        grid.stretchColumns();
        grid.moveTo(0);
        plot = new Plot(halves, series instanceof Pattern);
        Widgets.filling(plot.control(), 480, 340);
        note = Widgets.paragraph(halves, Theme.TEXT);
        ((GridData) note.getLayoutData()).heightHint = 40;
        ((GridData) note.getLayoutData()).horizontalIndent = 16;
        refresh();
    }

    @Override
    public void create() {
        super.create();
        grid.setFocus();
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.CLIENT_ID, TEXTS.get("load"), false)
                .addListener(SWT.Selection, event -> load());
        createButton(bar, IDialogConstants.CLIENT_ID + 1, TEXTS.get("save"), false)
                .addListener(SWT.Selection, event -> save());
        super.createButtonsForButtonBar(bar);
    }

    private List<List<String>> textsOf(T source) {
        return numbersOf(source).stream()
                .map(row -> row.stream().map(Numbers::plain).toList())
                .toList();
    }

    private double number(int column, String text) {
        return TypedNumbers.parse(columns().get(column).title(), text);
    }

    private void store() {
        List<List<Double>> numbers = rows.filled(columns().size()).stream()
                .map(row -> row.stream().map(text -> number(0, text)).toList())
                .toList();
        draft.edit(title(), () -> setNumbers(numbers));
        refresh();
    }

    @Override
    protected void refresh() {
        super.refresh();
        Widgets.setText(note, draw(plot));
        grid.repaint();
    }

    @Override
    protected boolean commit() {
        boolean taken = grid.commit();
        Optional<Problem> gap = rows.halfFilled(columns().size());
        gap.ifPresent(grid::complain);
        return taken && gap.isEmpty() && super.commit();
    }

    private void load() {
        FileChooser.toOpen(title(), List.of(format))
                .flatMap(file -> Background.modal(title(), progress -> Project.open(file, format, Arguments.NONE)))
                .ifPresent(read -> {
                    Alerts.problems(title(), read.file().toString(), read.readingProblems());
                    if (read.readingProblems().stream().noneMatch(Problem::isError)) {
                        rows.set(textsOf(firstIn(read.network())));
                        grid.refresh();
                        store();
                    }
                });
    }

    abstract T firstIn(Network network);

    private void save() {
        if (commit()) {
            Arguments which = new Arguments(Map.of("id", series.getId()));
            FileChooser.toSave(title(), List.of(format), series.getId())
                    .ifPresent(file ->
                            Background.modal(title(), progress -> format.write(draft.network(), null, file, which)));
        }
    }
}
