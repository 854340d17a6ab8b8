package org.karez.ui.tables.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/** Cells that are held as typed, with a blank row at the end for one more. Blank rows count for nothing. */
public final class TextRows implements Cells {
    private final List<List<String>> rows = new ArrayList<>();
    private final Supplier<List<Column>> columns;
    private final Consumer<Entry> checker;
    private final Runnable changed;
    private IntFunction<String> titles = Cells.super::rowTitle;

    /** The checker throws a {@code ProblemException} for a text, not blank, that will not do. */
    public TextRows(Supplier<List<Column>> columns, Consumer<Entry> checker, Runnable changed) {
        this.columns = columns;
        this.checker = checker;
        this.changed = changed;
    }

    public void setRowTitles(IntFunction<String> rowTitles) {
        titles = rowTitles;
    }

    public void set(List<List<String>> all) {
        rows.clear();
        all.forEach(row -> rows.add(new ArrayList<>(row)));
    }

    /** Those whose first so many cells are filled. */
    public List<List<String>> filled(int needed) {
        return rows.stream().filter(row -> !row.subList(0, needed).contains("")).toList();
    }

    /** The first row that has something, but not all of its first so many cells. */
    public Optional<Problem> halfFilled(int needed) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).subList(0, needed).contains("")
                        && !String.join("", rows.get(row)).isEmpty())
                .mapToObj(row -> GridFault.HALF_FILLED.error(
                        row + 1, columns().get(rows.get(row).indexOf("")).title()))
                .findFirst();
    }

    @Override
    public List<Column> columns() {
        return columns.get();
    }

    @Override
    public int rowCount() {
        return rows.size() + 1;
    }

    @Override
    public String rowTitle(int row) {
        return titles.apply(row);
    }

    @Override
    public String text(int row, int column) {
        return row < rows.size() ? rows.get(row).get(column) : "";
    }

    @Override
    public Optional<Problem> check(Entry entry) {
        try {
            if (!entry.text().isBlank()) {
                checker.accept(entry);
            }
            return Optional.empty();
        } catch (ProblemException e) {
            return Optional.of(e.problem());
        }
    }

    @Override
    public void write(List<Entry> entries) {
        entries.forEach(entry -> check(entry).ifPresent(problem -> {
            throw Cells.inRow(entry.row(), problem);
        }));
        for (Entry entry : entries) {
            while (rows.size() <= entry.row()) {
                rows.add(new ArrayList<>(Collections.nCopies(columns().size(), "")));
            }
            rows.get(entry.row()).set(entry.column(), entry.text().strip());
        }
        while (!rows.isEmpty() && String.join("", rows.getLast()).isEmpty()) {
            rows.removeLast();
        }
        changed.run();
    }

    @Override
    public void deleteRows(List<Integer> doomed) {
        doomed.reversed().stream().filter(row -> row < rows.size()).forEach(row -> rows.remove((int) row));
        changed.run();
    }
}
