package org.karez.reports.draw;

import org.karez.model.Networks;
import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;

/** Why content does not suit a kind of file. */
public enum LayoutFault implements Fault {
    TOO_MANY_ROWS,
    TOO_MANY_TO_SORT,
    COLUMN_GONE;

    @Override
    public int code() {
        return 0;
    }

    /** Refuses content whose tables have more rows than a limit. */
    public static void requireRows(Content content, int most) {
        long rows = Networks.only(Table.class, content.blocks()).stream()
                .mapToLong(Table::rowCount)
                .sum();
        if (rows > most) {
            throw new ProblemException(TOO_MANY_ROWS.error(rows, most));
        }
    }
}
