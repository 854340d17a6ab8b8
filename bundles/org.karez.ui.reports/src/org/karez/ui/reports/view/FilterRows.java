package org.karez.ui.reports.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.karez.reports.content.Column;
import org.karez.reports.draw.TableOptions;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The tests that a table's rows must all pass, each on a line of its own. */
final class FilterRows extends Composite {
    private record Line(Combo column, Text test) {}

    private final List<Line> lines = new ArrayList<>();
    private final Runnable changed;
    private List<Column> columns = List.of();

    FilterRows(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().spacing(0, 3).applyTo(Widgets.wide(this));
        addLine();
    }

    private void addLine() {
        boolean first = lines.isEmpty();
        Composite row = Widgets.row(this, 4, 0);
        GridDataFactory.swtDefaults()
                .hint(48, SWT.DEFAULT)
                .applyTo(Theme.MUTED.writes(
                        Widgets.label(row, ContentSource.TEXTS.get(first ? "filter.where" : "filter.and"))));
        Line line =
                new Line(Widgets.choice(row, List.of()), Widgets.search(row, ContentSource.TEXTS.get("filter.test")));
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(line.column());
        line.column().setData("parameter", "filterColumn" + lines.size());
        line.test().setData("parameter", "filter" + lines.size());
        line.column().addListener(SWT.Selection, event -> changed.run());
        line.test().addListener(SWT.Modify, event -> changed.run());
        lines.add(line);
        list(line);
        Widgets.tool(
                new ToolBar(row, SWT.FLAT),
                SWT.PUSH,
                Icons.get(first ? "add" : "close"),
                ContentSource.TEXTS.get(first ? "filter.add" : "filter.remove"),
                () -> getDisplay().asyncExec(() -> {
                    if (first) {
                        addLine();
                        lines.getLast().test().setFocus();
                    } else {
                        lines.remove(line);
                        row.dispose();
                        changed.run();
                    }
                    requestLayout();
                }));
    }

    void setColumns(List<Column> others) {
        if (!others.equals(columns)) {
            columns = others;
            lines.forEach(this::list);
        }
    }

    /** It keeps its column, or else begins with the first of numbers. */
    private void list(Line line) {
        String label = line.column().getText();
        line.column().setItems(columns.stream().map(Column::label).toArray(String[]::new));
        line.column()
                .select(
                        line.column().indexOf(label) >= 0
                                ? line.column().indexOf(label)
                                : Math.max(
                                        columns.stream()
                                                .map(Column::type)
                                                .toList()
                                                .indexOf(Column.Type.NUMBER),
                                        0));
    }

    /** The tests that have a value, each with its column's title. */
    List<Map.Entry<String, String>> filters() {
        return lines.stream()
                .filter(line -> !line.test().getText().matches("[<>=!\\s]*")
                        && line.column().getSelectionIndex() >= 0)
                .map(line -> Map.entry(
                        columns.get(line.column().getSelectionIndex()).title(),
                        line.test().getText().strip()))
                .toList();
    }

    void setFilters(List<Map.Entry<String, String>> filters) {
        while (lines.size() < filters.size()) {
            addLine();
        }
        for (int i = 0; i < lines.size(); i++) {
            if (i < filters.size()) {
                lines.get(i).column().select(TableOptions.placeOf(filters.get(i).getKey(), columns));
            }
            lines.get(i).test().setText(i < filters.size() ? filters.get(i).getValue() : "");
        }
        requestLayout();
    }
}
