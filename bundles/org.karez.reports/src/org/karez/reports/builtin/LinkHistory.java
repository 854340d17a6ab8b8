package org.karez.reports.builtin;

import java.util.List;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;

/** Some links at all times. */
public final class LinkHistory implements Report {
    @Override
    public List<Block> build(Request request) {
        return List.of(ValueTables.history(request, "links", false));
    }
}
