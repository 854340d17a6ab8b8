package org.karez.ui.tables.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.karez.editing.field.PastedHeadings;
import org.karez.editing.field.SpreadsheetText;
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
        if (selection.getSelectedRowCount() > SpreadsheetText.MOST_COPIED_ROWS) {
            throw new ProblemException(GridFault.TOO_MANY_TO_COPY.error(SpreadsheetText.MOST_COPIED_ROWS));
        }
        List<Integer> columns = columns();
        List<List<String>> block = new ArrayList<>();
        if (withHeadings) {
            block.add(columns.stream()
                    .map(column -> SpreadsheetText.cell(
                            cells.columns().get(column).title().replace('\n', ' '), false))
                    .toList());
        }
        for (int row : rows()) {
            block.add(columns.stream()
                    .map(column -> SpreadsheetText.cell(
                            cells.text(row, column), cells.columns().get(column).numeric()))
                    .toList());
        }
        EditTarget.setClipboardText(SpreadsheetText.write(block));
    }

    /**
     * One value fills the selection, and a block goes to its top left. If the block has headings, those choose its
     * columns. Returns what there is to say of it, which may be nothing.
     */
    String paste() {
        List<PastedHeadings.Column> table = IntStream.range(0, cells.columns().size())
                .mapToObj(i -> new PastedHeadings.Column(
                        cells.columns().get(i).title(),
                        cells.otherNames(i),
                        cells.columns().get(i).editable()))
                .toList();
        List<List<String>> block = SpreadsheetText.read(
                Objects.toString(EditTarget.clipboardText(), ""), row -> PastedHeadings.areHeadings(row, table));
        if (block.size() == 1 && block.getFirst().size() == 1 && !rows().isEmpty()) {
            write(rows(), column -> block.getFirst().getFirst());
            return "";
        }
        int top = rows().isEmpty() ? 0 : rows().getFirst();
        Optional<PastedHeadings> headings = block.stream().findFirst().flatMap(row -> PastedHeadings.of(row, table));
        if (headings.isPresent()) {
            return pasteUnder(headings.get(), block.subList(1, block.size()), top);
        }
        return pasteAt(block, top, columns().isEmpty() ? 0 : columns().getFirst());
    }

    private String pasteAt(List<List<String>> block, int top, int left) {
        List<Cells.Entry> entries = new ArrayList<>();
        for (int row = 0; row < block.size(); row++) {
            List<String> texts = block.get(row);
            for (int i = 0; i < texts.size(); i++) {
                if (left + i >= cells.columns().size() && !texts.get(i).isBlank()) {
                    throw new ProblemException(GridFault.TOO_WIDE.error(
                            texts.size(), cells.columns().size() - left));
                }
                if (left + i < cells.columns().size()
                        && cells.columns().get(left + i).editable()) {
                    entries.add(new Cells.Entry(top + row, left + i, texts.get(i)));
                }
            }
        }
        return cells.paste(entries, false);
    }

    private String pasteUnder(PastedHeadings headings, List<List<String>> block, int top) {
        List<Cells.Entry> entries = new ArrayList<>();
        Set<String> skipped = new LinkedHashSet<>();
        for (int row = 0; row < block.size(); row++) {
            List<String> texts = block.get(row);
            for (int i = 0; i < texts.size() && !String.join("", texts).isBlank(); i++) {
                int column = headings.column(i);
                if (column < 0 && !texts.get(i).isBlank()) {
                    throw new ProblemException(GridFault.NO_HEADING.error(i + 1));
                } else if (column >= 0 && !cells.columns().get(column).editable()) {
                    skipped.add(headings.heading(i).strip());
                } else if (column >= 0) {
                    try {
                        entries.add(new Cells.Entry(top + row, column, headings.converted(i, texts.get(i))));
                    } catch (ProblemException e) {
                        throw Cells.inRow(row, e.problem());
                    }
                }
            }
        }
        entries.sort(Comparator.comparingInt(Cells.Entry::row).thenComparingInt(Cells.Entry::column));
        String done = cells.paste(entries, true);
        return skipped.isEmpty()
                ? done
                : done + " "
                        + GridFault.NOT_PASTED
                                .warning(String.join(", ", skipped))
                                .cause();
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
