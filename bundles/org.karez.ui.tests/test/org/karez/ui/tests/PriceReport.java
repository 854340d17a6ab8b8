package org.karez.ui.tests;

import java.util.List;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Table;

/** A vendor's report, which fails for a negative price. */
public final class PriceReport implements Report {
    @Override
    public List<Block> build(Request request) {
        double price = request.number("price");
        if (price < 0) {
            throw new IllegalStateException("Nothing is free");
        }
        return List.of(Table.of(
                "Prices",
                List.of(
                        org.karez.reports.content.Column.text("Pipe"),
                        org.karez.reports.content.Column.number("Cost", "EUR", 0)),
                Networks.only(Pipe.class, request.network().getLinks()),
                pipe -> List.of(pipe, price * pipe.getLength())));
    }
}
