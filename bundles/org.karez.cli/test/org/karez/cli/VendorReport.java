package org.karez.cli;

import java.util.List;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;

/** A plug-in's report, which fails in the way that it is asked to. */
public final class VendorReport implements Report {
    @Override
    public List<Block> build(Request request) {
        String failure = request.choice("failure");
        if (failure.equals("early")) {
            throw new IllegalStateException("No licence");
        }
        List<Column> columns = List.of(Column.text("Node"), Column.number("Price", "EUR", 1));
        return failure.equals("nothing")
                ? null
                : List.of(Table.of(
                        "Prices",
                        columns,
                        request.network().getNodes(),
                        node -> failure.equals("late") ? List.of(node) : List.of(node, request.number("price"))));
    }
}
