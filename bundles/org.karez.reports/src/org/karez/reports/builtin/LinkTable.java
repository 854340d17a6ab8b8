package org.karez.reports.builtin;

import java.util.List;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;

/** All links at one time. */
public final class LinkTable implements Report {
    @Override
    public List<Block> build(Request request) {
        return List.of(ValueTables.at(request, false));
    }
}
