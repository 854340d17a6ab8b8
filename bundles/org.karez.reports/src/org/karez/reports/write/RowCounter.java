package org.karez.reports.write;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;

/** Counts the rows that have been written, and tells the progress. */
final class RowCounter {
    private final double total;
    private final DoubleConsumer progress;
    private long done;

    RowCounter(Content content, DoubleConsumer progress) {
        this.progress = progress;
        total = (double) content.data().stream().mapToLong(Table::rowCount).sum();
    }

    List<?> read(Table table, int row) {
        if (++done % 1000 == 0) {
            progress.accept(Math.min((double) done / total, 1));
        }
        return table.row(row);
    }
}
