package org.karez.ui.tables.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.karez.editing.field.Spreadsheet;
import org.karez.model.problem.ProblemException;
import org.karez.ui.widget.EditTarget;

/** What is done to the selected cells of a grid as a block. */
final class GridClipboard {
    private final Cells cells;
    private final SelectionLayer selection;

    GridClipboard(Cells cells, SelectionLayer selection) {
        this.cells = cells;
        this.selection = selection;
    }

    /** Those that have a selected cell, in order. */
    List<Integer> rows() {
        return selection.getSelectedRowPositions().stream()
                .flatMapToInt(range -> IntStream.range(range.start, Math.min(range.end, cells.rowCount())))
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    private List<Integer> columns() {
        return IntStream.of(selection.getSelectedColumnPositions())
                .filter(column -> column < cells.columns().size())
                .sorted()
                .boxed()
                .toList();
    }

    void copy(boolean withHeadings) {
        if (selection.getSelectedRowCount() > Spreadsheet.MOST_COPIED_ROWS) {
            throw new ProblemException(GridFault.TOO_MANY_TO_COPY.error(Spreadsheet.MOST_COPIED_ROWS));
        }
        List<Integer> columns = columns();
        List<List<String>> block = new ArrayList<>();
        if (withHeadings) {
            block.add(columns.stream()
                    .map(column ->
                            Spreadsheet.cell(cells.columns().get(column).title().replace('\n', ' '), false))
                    .toList());
        }
        for (int row : rows()) {
            block.add(columns.stream()
                    .map(column -> Spreadsheet.cell(
                            cells.text(row, column), cells.columns().get(column).numeric()))
                    .toList());
        }
        EditTarget.setClipboardText(Spreadsheet.write(block));
    }

    /** One value fills the selection. A block goes to its top left, without any row of headings. */
    void paste() {
        List<List<String>> block = Spreadsheet.read(Objects.toString(EditTarget.clipboardText(), ""));
        if (block.size() == 1 && block.getFirst().size() == 1 && !rows().isEmpty()) {
            write(rows(), column -> block.getFirst().getFirst());
            return;
        }
        int top = rows().isEmpty() ? 0 : rows().getFirst();
        int left = columns().isEmpty() ? 0 : columns().getFirst();
        int first = !block.isEmpty() && isHeading(block.getFirst().getFirst(), left) ? 1 : 0;
        List<Cells.Entry> entries = new ArrayList<>();
        for (int row = first; row < block.size(); row++) {
            List<String> texts = block.get(row);
            for (int i = 0; i < texts.size(); i++) {
                if (left + i >= cells.columns().size() && !texts.get(i).isBlank()) {
                    throw new ProblemException(GridFault.TOO_WIDE.error(
                            texts.size(), cells.columns().size() - left));
                }
                if (left + i < cells.columns().size()
                        && cells.columns().get(left + i).editable()) {
                    entries.add(new Cells.Entry(top + row - first, left + i, texts.get(i)));
                }
            }
        }
        cells.paste(entries);
    }

    /** Whatever its unit and its mark of sorting. */
    private boolean isHeading(String text, int column) {
        UnaryOperator<String> bare =
                title -> title.replaceAll("\\(.*|[\u25b2\u25bc]", "").strip();
        return bare.apply(text)
                .equalsIgnoreCase(bare.apply(cells.columns().get(column).title()));
    }

    /** The first selected row goes into the others; a single row gets the one above it. */
    void fillDown() {
        List<Integer> rows = rows();
        int source = rows.isEmpty() ? -1 : rows.size() == 1 ? rows.getFirst() - 1 : rows.getFirst();
        if (source >= 0) {
            write(rows.stream().filter(row -> row != source).toList(), column -> cells.text(source, column));
        }
    }

    void clear() {
        if (columns().size() == cells.columns().size()) {
            cells.deleteRows(rows());
        } else {
            write(rows(), column -> "");
        }
    }

    private void write(List<Integer> rows, IntFunction<String> text) {
        List<Cells.Entry> entries = new ArrayList<>();
        for (int column : columns()) {
            String value = cells.columns().get(column).editable() ? text.apply(column) : null;
            rows.stream()
                    .filter(row -> value != null && selection.isCellPositionSelected(column, row))
                    .forEach(row -> entries.add(new Cells.Entry(row, column, value)));
        }
        cells.write(entries);
    }
}
